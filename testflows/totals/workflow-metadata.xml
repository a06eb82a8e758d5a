<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Almanac</author>
    <last-modified>2026-12-21T08:31:30.714Z</last-modified>
    <description>Totals by region and product, from an ETS Learner and from Auto Forecast, whose model gives them again. The sales are generated.</description>
</workflow-metadata>