<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="rotor" name="Steady rotor" class="org.keelwind.loads.SteadyRotor" offshore="true"/>
    <analysis id="modes" name="Natural periods and modes" class="org.keelwind.loads.NaturalModes" offshore="true"/>
    <analysis id="response" name="Response to waves" class="org.keelwind.loads.WaveResponse" offshore="true"/>
    <analysis id="dynamics" name="Resonance, damping and air gap" class="org.keelwind.loads.Dynamics" offshore="true"/>
    <analysis id="simulate" name="Coupled simulation" class="org.keelwind.loads.CoupledRun" offshore="true"/>
    <analysis id="fatigue" name="Rainflow count and equivalent load" class="org.keelwind.loads.Fatigue" offshore="true"/>
  </extension>
  <extension point="org.keelwind.api.importers">
    <importer id="time-series" name="Time series of loads (OpenFAST output, table)" class="org.keelwind.loads.SeriesImporter"/>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="rotor-curves" name="%view" analysis="rotor" icon="icons/rotor.svg">
      <page name="%page.curves">
        <value key="rated*"/>
        <value key="peakThrust*"/>
        <chart key="power"/>
        <chart key="thrust"/>
        <chart key="rotorSpeed"/>
        <chart key="bladePitch"/>
      </page>
      <page name="%page.schedule">
        <table key="schedule"/>
      </page>
    </view>
  </extension>
</plugin>
