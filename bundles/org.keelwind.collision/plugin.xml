<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="collision" name="Ship collision risk" class="org.keelwind.collision.ShipCollision"/>
    <analysis id="boat-impact" name="Service-boat impact" class="org.keelwind.collision.ServiceBoatImpact"/>
  </extension>
  <extension point="org.keelwind.api.importers">
    <importer id="traffic" name="AIS as a table or NMEA, ship passage list" class="org.keelwind.collision.traffic.TrafficImporter"/>
  </extension>
</plugin>
