<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="rotor" name="Steady rotor" class="org.keelwind.loads.SteadyRotor"/>
    <analysis id="simulate" name="Coupled simulation" class="org.keelwind.loads.CoupledRun"/>
  </extension>
</plugin>
