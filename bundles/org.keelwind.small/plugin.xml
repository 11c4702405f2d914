<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:keelwind:small:1" class="org.keelwind.small.model.SmallPackage"/>
  </extension>
  <extension point="org.keelwind.api.analyses">
    <analysis id="small-wind" name="Small turbine: class and wind models" class="org.keelwind.small.wind.WindConditions"/>
    <analysis id="small-loads" name="Small turbine: simplified loads and strength" class="org.keelwind.small.strength.Structure"/>
    <analysis id="small-duration" name="Small turbine: duration test" class="org.keelwind.small.logs.Duration"/>
    <analysis id="small-power" name="Small turbine: power curve, energy and label" class="org.keelwind.small.logs.Performance"/>
  </extension>
</plugin>
