<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Almanac</author>
    <last-modified>2026-12-21T08:26:01.004Z</last-modified>
    <description>A planner's two months: forecast with totals, override, review, and a workbook to send.</description>
</workflow-metadata>