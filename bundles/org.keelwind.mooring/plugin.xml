<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="mooring" name="Mooring statics" class="org.keelwind.mooring.MooringStatics" offshore="true"/>
    <analysis id="station-keeping" name="Station keeping, intact" class="org.keelwind.mooring.StationKeeping" offshore="true"/>
    <analysis id="wave-mooring" name="Station keeping in waves" class="org.keelwind.mooring.WaveMooring" offshore="true"/>
    <analysis id="redundancy" name="Station keeping, one line lost" class="org.keelwind.mooring.Redundancy" offshore="true"/>
    <analysis id="mooring-sizing" name="Chain sizing" class="org.keelwind.mooring.ChainSizing" offshore="true"/>
    <analysis id="chain-resize" name="Chain that holds the tensions" class="org.keelwind.mooring.ChainResize" offshore="true"/>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="redundancy-matrix" name="%view" analysis="redundancy" icon="icons/matrix.svg">
      <page name="%page.tension">
        <table key="utilisations" colour="utilisation"/>
      </page>
      <page name="%page.offset">
        <value key="maxOffset"/>
        <table key="offsets" colour="heat"/>
      </page>
      <page name="%page.drift">
        <chart key="watchCircles"/>
      </page>
      <page name="%page.verdict">
        <table key="verdicts"/>
        <table key="reasons"/>
      </page>
    </view>
  </extension>
</plugin>
