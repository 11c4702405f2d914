<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:keelwind:blades:1" class="org.keelwind.blades.model.BladesPackage"/>
  </extension>
</plugin>
