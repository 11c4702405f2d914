<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="collision" name="Ship collision risk" class="org.keelwind.collision.ShipCollision" offshore="true"/>
    <analysis id="boat-impact" name="Service-boat impact" class="org.keelwind.collision.ServiceBoatImpact" offshore="true"/>
  </extension>
  <extension point="org.keelwind.api.importers">
    <importer id="traffic" name="AIS as a table or NMEA, ship passage list" class="org.keelwind.collision.traffic.TrafficImporter"/>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="limit-curve" name="%view" analysis="collision" icon="icons/ship.svg">
      <page name="%page.curve">
        <value key="pt"/>
        <value key="ptStrict"/>
        <value key="target"/>
        <value key="ruptureEnergyToPass"/>
        <chart key="limitCurve"/>
      </page>
      <page name="%page.tracks">
        <chart key="tracks"/>
      </page>
      <page name="%page.ships">
        <table key="drivers"/>
        <table key="passages"/>
      </page>
      <page name="%page.units">
        <table key="units"/>
      </page>
    </view>
  </extension>
</plugin>
