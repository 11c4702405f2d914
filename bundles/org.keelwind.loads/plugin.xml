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
    <view id="simulation" name="%simulation" analysis="simulate" icon="icons/simulation.svg">
      <page name="%page.weather">
        <chart key="Wind1VelX"/>
        <chart key="Wave1Elev"/>
      </page>
      <page name="%page.motions">
        <chart key="PtfmSurge"/>
        <chart key="PtfmSway"/>
        <chart key="PtfmHeave"/>
        <chart key="PtfmRoll"/>
        <chart key="PtfmPitch"/>
        <chart key="PtfmYaw"/>
      </page>
      <page name="%page.turbine">
        <chart key="RotSpeed"/>
        <chart key="BldPitch1"/>
        <chart key="GenPwr"/>
        <chart key="NacYaw"/>
      </page>
      <page name="%page.loads">
        <chart key="TwrBsMyt"/>
        <chart key="RootMyb1"/>
        <chart key="NcIMUTAxs"/>
        <chart key="TTDspFA"/>
      </page>
      <page name="%page.lines">
        <chart key="FairTen*1"/>
        <chart key="FairTen*2"/>
        <chart key="FairTen*3"/>
        <chart key="FairTen*4"/>
        <chart key="FairTen*5"/>
        <chart key="FairTen*6"/>
        <chart key="FairTen*7"/>
        <chart key="FairTen*8"/>
        <chart key="FairTen*9"/>
        <chart key="FairTen*0"/>
      </page>
      <page name="%page.spectra">
        <chart key="Wave1ElevSpectrum"/>
        <chart key="PtfmSurgeSpectrum"/>
        <chart key="PtfmHeaveSpectrum"/>
        <chart key="PtfmPitchSpectrum"/>
        <chart key="TwrBsMytSpectrum"/>
        <chart key="FairTen1Spectrum"/>
      </page>
      <page name="%page.statistics">
        <table key="statistics"/>
      </page>
    </view>
  </extension>
</plugin>
