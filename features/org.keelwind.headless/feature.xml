<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.keelwind.headless" label="Keelwind command line" version="0.1.0.qualifier" provider-name="Keelwind">
  <!-- The whole closure, not only its roots: the headless launcher starts exactly these. -->
  <plugin id="org.keelwind.api" version="0.0.0"/>
  <plugin id="org.keelwind.cli" version="0.0.0"/>
  <plugin id="org.keelwind.core" version="0.0.0"/>
  <plugin id="org.keelwind.collision" version="0.0.0"/>
  <plugin id="org.keelwind.exchange" version="0.0.0"/>
  <plugin id="org.keelwind.launcher" version="0.0.0"/>
  <plugin id="org.keelwind.model" version="0.0.0"/>
  <plugin id="org.keelwind.physics" version="0.0.0"/>
  <plugin id="org.keelwind.loads" version="0.0.0"/>
  <plugin id="org.keelwind.stability" version="0.0.0"/>
  <plugin id="org.keelwind.site" version="0.0.0"/>
  <plugin id="org.keelwind.mooring" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="com.ibm.icu" version="0.0.0"/>
  <plugin id="org.eclipse.core.contenttype" version="0.0.0"/>
  <plugin id="org.eclipse.core.jobs" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.change" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.preferences" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.hipparchus.core" version="0.0.0"/>
  <plugin id="org.hipparchus.fft" version="0.0.0"/>
  <plugin id="org.jspecify.jspecify" version="0.0.0"/>
  <plugin id="org.locationtech.jts.jts-core" version="0.0.0"/>
  <plugin id="org.osgi.service.prefs" version="0.0.0"/>
  <plugin id="org.snakeyaml.engine" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
</feature>
