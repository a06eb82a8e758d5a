<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Almanac</author>
    <last-modified>2026-12-20T04:26:56.160Z</last-modified>
    <description>Boosted trees forecast twelve products, two of them young, and two that are yet to be launched. The sales are generated.</description>
</workflow-metadata>