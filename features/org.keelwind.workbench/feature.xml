<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.keelwind.workbench" label="Keelwind workbench" version="0.1.0.qualifier" provider-name="Keelwind">
  <requires><import feature="org.keelwind.headless"/></requires>
  <!-- Roots only: p2 adds what they require. The headless launcher starts none of them. -->
  <plugin id="org.keelwind.ui" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.keelwind.ui.gef" version="0.0.0"/>
  <plugin id="org.keelwind.ui.layout" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.editors" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.keelwind.ui.manual" version="0.0.0"/>
  <plugin id="org.keelwind.ui.nattable" version="0.0.0"/>
  <plugin id="org.keelwind.ui.results" version="0.0.0"/>
  <plugin id="org.keelwind.ui.tables" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <!-- SWT's own p2.inf is lost on the way through a Maven location, so its fragments are named. -->
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
</feature>
