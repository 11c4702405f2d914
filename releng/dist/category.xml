<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.keelwind.blades"><category name="optional"/></feature>
  <feature id="org.keelwind.headless"><category name="core"/></feature>
  <feature id="org.keelwind.lidar"><category name="optional"/></feature>
  <feature id="org.keelwind.small"><category name="optional"/></feature>
  <feature id="org.keelwind.workbench"><category name="core"/></feature>
  <category-def name="core" label="Keelwind"/>
  <category-def name="optional" label="Keelwind optional features"/>
</site>
