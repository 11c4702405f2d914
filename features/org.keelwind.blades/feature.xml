<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.keelwind.blades" label="Keelwind blade design" version="0.1.0.qualifier" provider-name="Keelwind">
  <plugin id="org.keelwind.blades" version="0.0.0"/>
</feature>
