<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.keelwind.ui.manual" name="%manual.name" icon="icons/manual.svg" class="org.keelwind.ui.manual.ManualEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.keelwind.ui.manual.open" name="%manual.name" defaultHandler="org.keelwind.ui.manual.OpenManual"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.keelwind.ui.manual.open" schemeId="org.keelwind.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.keelwind.ui.help?before=org.keelwind.ui.welcome">
      <command commandId="org.keelwind.ui.manual.open" mnemonic="%manual.mnemonic"/>
    </menuContribution>
  </extension>
</plugin>
