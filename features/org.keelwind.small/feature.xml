<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.keelwind.small" label="Keelwind small turbines" version="0.1.0.qualifier" provider-name="Keelwind">
  <plugin id="org.keelwind.small" version="0.0.0"/>
</feature>
