<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="time" type="xstring" value=""/>
        <entry key="value" type="xstring" value=""/>
        <entry key="singleSeries" type="xboolean" value="false"/>
        <config key="keys">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="periods" type="xstring" value=""/>
        <entry key="timeFormat" type="xstring" value=""/>
        <entry key="useRegressors" type="xboolean" value="true"/>
        <config key="regressors">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="horizon" type="xstring" value=""/>
        <entry key="loss" type="xstring" value="ABSOLUTE"/>
        <entry key="quantile" type="xdouble" value="90.0"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="modelName" type="xstring" value=""/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.almanac.knime.nodes.BoostedTreesLearnerNodeFactory"/>
    <entry key="node-name" type="xstring" value="Boosted Trees Learner"/>
    <entry key="node-bundle-name" type="xstring" value="Almanac Forecasting Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.almanac.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Almanac"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0.v20261221051944"/>
    <entry key="node-feature-name" type="xstring" value="Almanac Time-Series Forecasting"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.almanac.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Almanac"/>
    <entry key="node-feature-version" type="xstring" value="1.0.0.v20261221051944"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Boosted Trees Learner"/>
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
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
