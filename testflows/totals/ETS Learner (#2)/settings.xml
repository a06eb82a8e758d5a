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
        <entry key="error" type="xstring" value="AUTOMATIC"/>
        <entry key="trend" type="xstring" value="AUTOMATIC"/>
        <entry key="damped" type="xstring" value="AUTOMATIC"/>
        <entry key="multiplicativeTrends" type="xboolean" value="false"/>
        <entry key="season" type="xstring" value="AUTOMATIC"/>
        <entry key="unstableForms" type="xboolean" value="false"/>
        <entry key="robust" type="xboolean" value="false"/>
        <entry key="criterion" type="xstring" value="AICC"/>
        <entry key="selection" type="xstring" value="CONSENSUS"/>
        <entry key="loss" type="xstring" value="LIKELIHOOD"/>
        <entry key="steps" type="xint" value="3"/>
        <entry key="alpha" type="xstring" value=""/>
        <entry key="beta" type="xstring" value=""/>
        <entry key="gamma" type="xstring" value=""/>
        <entry key="phi" type="xstring" value=""/>
        <entry key="transform" type="xstring" value="NONE"/>
        <entry key="lambda" type="xdouble" value="0.5"/>
        <entry key="lowestLambda" type="xdouble" value="-1.0"/>
        <entry key="highestLambda" type="xdouble" value="2.0"/>
        <entry key="correctBias" type="xboolean" value="false"/>
        <entry key="modelName" type="xstring" value=""/>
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
    <entry key="factory" type="xstring" value="org.almanac.knime.nodes.EtsLearnerNodeFactory"/>
    <entry key="node-name" type="xstring" value="ETS Learner"/>
    <entry key="node-bundle-name" type="xstring" value="Almanac Forecasting Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.almanac.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Almanac"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0.v20261221082232"/>
    <entry key="node-feature-name" type="xstring" value="Almanac Time-Series Forecasting"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.almanac.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Almanac"/>
    <entry key="node-feature-version" type="xstring" value="1.1.0.v20261221082232"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="ETS Learner"/>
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
