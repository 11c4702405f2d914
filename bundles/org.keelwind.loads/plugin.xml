<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="rotor" name="Steady rotor" class="org.keelwind.loads.SteadyRotor"/>
    <analysis id="simulate" name="Coupled simulation" class="org.keelwind.loads.CoupledRun"/>
    <analysis id="fatigue" name="Rainflow count and equivalent load" class="org.keelwind.loads.Fatigue"/>
  </extension>
  <extension point="org.keelwind.api.importers">
    <importer id="time-series" name="Time series of loads (OpenFAST output, table)" class="org.keelwind.loads.SeriesImporter"/>
  </extension>
</plugin>
