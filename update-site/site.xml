<?xml version="1.0" encoding="UTF-8"?>
<!-- The build writes the features' version in place of 0.0.0. -->
<site>
  <feature url="features/org.almanac.feature_0.0.0.jar" id="org.almanac.feature" version="0.0.0">
    <category name="forecasting"/>
  </feature>
  <feature url="features/org.almanac.feature.source_0.0.0.jar" id="org.almanac.feature.source" version="0.0.0">
    <category name="sources"/>
  </feature>
  <category-def name="forecasting" label="Almanac">
    <description>Time-series forecasting for KNIME Analytics Platform</description>
  </category-def>
  <category-def name="sources" label="Almanac Sources">
    <description>The source code of Almanac, for developers</description>
  </category-def>
</site>
