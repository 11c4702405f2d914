<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.keelwind.lidar" label="Keelwind nacelle lidar" version="0.1.0.qualifier" provider-name="Keelwind">
  <plugin id="org.keelwind.lidar" version="0.0.0"/>
</feature>
