<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="mooring" name="Mooring statics" class="org.keelwind.mooring.MooringStatics"/>
    <analysis id="station-keeping" name="Station keeping, intact" class="org.keelwind.mooring.StationKeeping"/>
    <analysis id="redundancy" name="Station keeping, one line lost" class="org.keelwind.mooring.Redundancy"/>
    <analysis id="mooring-sizing" name="Chain sizing" class="org.keelwind.mooring.ChainSizing"/>
    <analysis id="chain-resize" name="Chain that holds the tensions" class="org.keelwind.mooring.ChainResize"/>
  </extension>
</plugin>
