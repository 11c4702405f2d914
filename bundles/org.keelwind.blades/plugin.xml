<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:keelwind:blades:1" class="org.keelwind.blades.model.BladesPackage"/>
  </extension>
  <extension point="org.keelwind.api.analyses">
    <analysis id="blade-airfoils" name="Blades: airfoil library" class="org.keelwind.blades.airfoil.AirfoilLibrary"/>
    <analysis id="blade-power" name="Blades: power curve and yearly energy" class="org.keelwind.blades.power.BladePower"/>
    <analysis id="blade-ideal" name="Blades: ideal chord and twist" class="org.keelwind.blades.shape.IdealBlade"/>
    <analysis id="blade-search" name="Blades: search for a shape" class="org.keelwind.blades.shape.BladeSearch"/>
    <analysis id="blade-sections" name="Blades: laminates and sections" class="org.keelwind.blades.structure.BladeSections"/>
    <analysis id="blade-twist" name="Blades: twist under load" class="org.keelwind.blades.structure.BladeTwist"/>
    <analysis id="blade-strength" name="Blades: strength" class="org.keelwind.blades.structure.BladeStrength"/>
    <analysis id="blade-sn" name="Blades: S-N curves" class="org.keelwind.blades.fatigue.SnCurves"/>
    <analysis id="blade-fatigue" name="Blades: root fatigue from floater motion" class="org.keelwind.blades.fatigue.RootFatigue"/>
  </extension>
  <extension point="org.keelwind.api.importers">
    <importer id="aerodyn-rotor" name="AeroDyn 15 rotor beside its ElastoDyn file" class="org.keelwind.blades.aerodyn.RotorImporter"/>
  </extension>
</plugin>
