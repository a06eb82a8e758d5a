<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="method" type="xstring" value="MINT"/>
        <entry key="horizon" type="xint" value="3"/>
        <entry key="origin" type="xboolean" value="false"/>
        <entry key="timeFormat" type="xstring" value=""/>
        <entry key="levels" type="xstring" value="80, 95"/>
        <entry key="intervalMethod" type="xstring" value="ANALYTIC"/>
        <entry key="paths" type="xint" value="2000"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="keepPlausible" type="xboolean" value="true"/>
        <entry key="lowest" type="xstring" value=""/>
        <entry key="highest" type="xstring" value=""/>
        <entry key="wholeNumbers" type="xboolean" value="false"/>
        <entry key="median" type="xboolean" value="false"/>
        <entry key="showView" type="xboolean" value="true"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value=""/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.almanac.knime.nodes.ForecastReconcilerNodeFactory"/>
    <entry key="node-name" type="xstring" value="Forecast Reconciler"/>
    <entry key="node-bundle-name" type="xstring" value="Almanac Forecasting Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.almanac.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Almanac"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0.v20261221082232"/>
    <entry key="node-feature-name" type="xstring" value="Almanac Time-Series Forecasting"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.almanac.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Almanac"/>
    <entry key="node-feature-version" type="xstring" value="1.1.0.v20261221082232"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="input 0"/>
        <config key="input 1"/>
        <config key="input 2"/>
        <config key="outputs"/>
        <config key="Chart"/>
    </config>
    <entry key="name" type="xstring" value="Forecast Reconciler"/>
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
