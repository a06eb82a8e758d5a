<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="scheme" type="xstring" value="EXPANDING"/>
        <entry key="horizons" type="xstring" value="6"/>
        <entry key="listedStepsOnly" type="xboolean" value="false"/>
        <entry key="share" type="xdouble" value="20.0"/>
        <entry key="origins" type="xint" value="2"/>
        <entry key="spacing" type="xint" value="1"/>
        <entry key="window" type="xstring" value=""/>
        <entry key="refit" type="xstring" value="SELECT_AGAIN"/>
        <entry key="minimumTraining" type="xstring" value=""/>
        <entry key="toTheEnd" type="xboolean" value="false"/>
        <entry key="naive" type="xboolean" value="true"/>
        <entry key="seasonalNaive" type="xboolean" value="true"/>
        <entry key="levels" type="xstring" value="80, 95"/>
        <entry key="intervalMethod" type="xstring" value="ANALYTIC"/>
        <entry key="paths" type="xint" value="2000"/>
        <entry key="seed" type="xint" value="1"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.almanac.knime.nodes.BacktestNodeFactory"/>
    <entry key="node-name" type="xstring" value="Backtest"/>
    <entry key="node-bundle-name" type="xstring" value="Almanac Forecasting Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.almanac.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Almanac"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0.v20261221051944"/>
    <entry key="node-feature-name" type="xstring" value="Almanac Time-Series Forecasting"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.almanac.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Almanac"/>
    <entry key="node-feature-version" type="xstring" value="1.0.0.v20261221051944"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="input 0"/>
        <config key="Model">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.almanac.knime.port.ForecastModelPortObject"/>
            </config>
        </config>
        <config key="outputs"/>
    </config>
    <entry key="name" type="xstring" value="Backtest"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
