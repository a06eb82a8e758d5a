<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="horizon" type="xint" value="3"/>
        <entry key="totals" type="xboolean" value="true"/>
        <entry key="origin" type="xboolean" value="false"/>
        <entry key="effort" type="xstring" value="BALANCED"/>
        <entry key="strategy" type="xstring" value="COMBINE"/>
        <entry key="allowNegative" type="xboolean" value="false"/>
        <entry key="futureTimeFormat" type="xstring" value=""/>
        <entry key="levels" type="xstring" value="80, 95"/>
        <entry key="intervalMethod" type="xstring" value="ANALYTIC"/>
        <entry key="paths" type="xint" value="2000"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="pooled" type="xboolean" value="true"/>
        <entry key="timeIn" type="xstring" value="AUTOMATIC"/>
        <entry key="time" type="xstring" value=""/>
        <entry key="year" type="xstring" value=""/>
        <entry key="quarter" type="xstring" value=""/>
        <entry key="month" type="xstring" value=""/>
        <entry key="week" type="xstring" value=""/>
        <entry key="day" type="xstring" value=""/>
        <entry key="timeOfDay" type="xstring" value=""/>
        <entry key="timeType" type="xstring" value="AS_INPUT"/>
        <config key="values">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="singleSeries" type="xboolean" value="false"/>
        <config key="keys">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="regressors">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="decimalMark" type="xstring" value="DETECT"/>
        <entry key="missingCodes" type="xstring" value=""/>
        <entry key="skipUnreadable" type="xboolean" value="false"/>
        <entry key="repeatKeys" type="xboolean" value="true"/>
        <entry key="textRegressors" type="xboolean" value="true"/>
        <entry key="yearStart" type="xstring" value="DETECT"/>
        <entry key="yearName" type="xstring" value="START"/>
        <entry key="frequency" type="xstring" value="DETECT"/>
        <entry key="every" type="xint" value="1"/>
        <entry key="weekStart" type="xstring" value="AUTOMATIC"/>
        <entry key="dropIncomplete" type="xboolean" value="false"/>
        <entry key="aggregation" type="xstring" value="AUTOMATIC"/>
        <entry key="regressorAggregation" type="xstring" value="MEAN"/>
        <entry key="yearEnd" type="xstring" value="NEAREST"/>
        <entry key="dropClosed" type="xboolean" value="true"/>
        <entry key="periods" type="xstring" value=""/>
        <entry key="timeFormat" type="xstring" value=""/>
        <entry key="fill" type="xstring" value="AUTOMATIC"/>
        <entry key="neighbours" type="xint" value="2"/>
        <entry key="regressorFill" type="xstring" value="NONE"/>
        <entry key="extend" type="xboolean" value="false"/>
        <entry key="minValues" type="xint" value="1"/>
        <entry key="maxGapPercent" type="xdouble" value="100.0"/>
        <entry key="discontinuedAfter" type="xstring" value=""/>
        <entry key="country" type="xstring" value=""/>
        <entry key="countryColumn" type="xstring" value=""/>
        <entry key="modelName" type="xstring" value=""/>
        <entry key="learnAcrossSeries" type="xboolean" value="true"/>
        <entry key="datePatterns" type="xboolean" value="true"/>
        <entry key="leaveOutOneOffs" type="xboolean" value="true"/>
        <entry key="repeatPeaks" type="xboolean" value="true"/>
        <entry key="followLevelShifts" type="xboolean" value="true"/>
        <entry key="leaveOutStockOuts" type="xboolean" value="true"/>
        <entry key="followLifeCycle" type="xboolean" value="true"/>
        <entry key="leaveOutIncompleteEnds" type="xboolean" value="true"/>
        <entry key="lowest" type="xstring" value=""/>
        <entry key="highest" type="xstring" value=""/>
        <entry key="wholeNumbers" type="xboolean" value="false"/>
        <entry key="median" type="xboolean" value="false"/>
        <entry key="showView" type="xboolean" value="true"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="With totals"/>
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
    <entry key="factory" type="xstring" value="org.almanac.knime.nodes.AutoForecastNodeFactory"/>
    <entry key="node-name" type="xstring" value="Auto Forecast"/>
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
        <config key="Findings"/>
        <config key="Parts"/>
        <config key="Chart"/>
    </config>
    <entry key="name" type="xstring" value="Auto Forecast"/>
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
