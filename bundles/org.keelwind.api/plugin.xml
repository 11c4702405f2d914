<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="analyses" name="Analyses and validators" schema="schema/analyses.exsd"/>
  <extension-point id="controllers" name="Turbine controllers" schema="schema/controllers.exsd"/>
  <extension-point id="criteria" name="Criteria sets" schema="schema/criteria.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="views" name="Views of results" schema="schema/views.exsd"/>
</plugin>
