<?xml version="1.0" encoding="UTF-8"?>
<!-- The build writes the bundles' versions in place of 0.0.0, and derives the source feature from this file. -->
<feature id="org.almanac.feature" label="Almanac Time-Series Forecasting" version="0.0.0" provider-name="Almanac">
  <description>
    Nodes that prepare, explore, model and forecast any number of time series, and measure how good the forecasts are.
    They need neither R nor Python.
  </description>

  <copyright>Copyright (C) 2026 the Almanac contributors</copyright>

  <license url="https://www.gnu.org/licenses/gpl-3.0.html">
    Almanac is free software under the GNU General Public License, version 3 or any later version. It comes with no
    warranty. It contains Apache Commons Math, EJML, Jollyday, fastexcel and opczip, all under the Apache License,
    version 2.0, and ThreeTen-Extra, under the BSD 3-clause licence.
  </license>

  <plugin id="org.almanac.core" version="0.0.0" unpack="false"/>
  <plugin id="org.almanac.nodes" version="0.0.0" unpack="false"/>
  <plugin id="org.almanac.knime" version="0.0.0" unpack="false"/>
</feature>
