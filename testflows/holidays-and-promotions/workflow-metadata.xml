<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Almanac</author>
    <last-modified>2026-12-20T05:17:20.480Z</last-modified>
    <description>A daily forecast with public holidays and a planned promotion, on generated data.</description>
</workflow-metadata>