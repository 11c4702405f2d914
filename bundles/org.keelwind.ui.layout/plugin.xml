<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.keelwind.ui.layout.editor" name="%editor.name" icon="icons/farm.svg" class="org.keelwind.ui.layout.DrawingEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.keelwind.ui.layout.show" name="%command.name" defaultHandler="org.keelwind.ui.layout.ShowDrawing">
      <commandParameter id="org.keelwind.ui.layout.drawing" name="%parameter.name" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.keelwind.ui.design?after=additions">
      <command commandId="org.keelwind.ui.layout.show" label="%drawing.farm" tooltip="%drawing.farm" icon="icons/farm.svg">
        <parameter name="org.keelwind.ui.layout.drawing" value="farm"/>
      </command>
      <command commandId="org.keelwind.ui.layout.show" label="%drawing.plan" tooltip="%drawing.plan" icon="icons/plan.svg">
        <parameter name="org.keelwind.ui.layout.drawing" value="plan"/>
      </command>
      <command commandId="org.keelwind.ui.layout.show" label="%drawing.elevation" tooltip="%drawing.elevation" icon="icons/elevation.svg">
        <parameter name="org.keelwind.ui.layout.drawing" value="elevation"/>
      </command>
      <command commandId="org.keelwind.ui.layout.show" label="%drawing.profile" tooltip="%drawing.profile" icon="icons/profile.svg">
        <parameter name="org.keelwind.ui.layout.drawing" value="profile"/>
      </command>
      <command commandId="org.keelwind.ui.layout.show" label="%drawing.solid" tooltip="%drawing.solid" icon="icons/solid.svg">
        <parameter name="org.keelwind.ui.layout.drawing" value="solid"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.trim.status">
      <toolbar id="org.keelwind.ui.layout.toolbar">
        <command commandId="org.keelwind.ui.layout.show" label="%drawing.farm" tooltip="%drawing.farm" icon="icons/farm.svg" mode="FORCE_TEXT">
          <parameter name="org.keelwind.ui.layout.drawing" value="farm"/>
        </command>
        <separator name="plan" visible="true"/>
        <command commandId="org.keelwind.ui.layout.show" label="%drawing.plan" tooltip="%drawing.plan" icon="icons/plan.svg" mode="FORCE_TEXT">
          <parameter name="org.keelwind.ui.layout.drawing" value="plan"/>
        </command>
        <separator name="elevation" visible="true"/>
        <command commandId="org.keelwind.ui.layout.show" label="%drawing.elevation" tooltip="%drawing.elevation" icon="icons/elevation.svg" mode="FORCE_TEXT">
          <parameter name="org.keelwind.ui.layout.drawing" value="elevation"/>
        </command>
        <separator name="profile" visible="true"/>
        <command commandId="org.keelwind.ui.layout.show" label="%drawing.profile" tooltip="%drawing.profile" icon="icons/profile.svg" mode="FORCE_TEXT">
          <parameter name="org.keelwind.ui.layout.drawing" value="profile"/>
        </command>
        <separator name="solid" visible="true"/>
        <command commandId="org.keelwind.ui.layout.show" label="%drawing.solid" tooltip="%drawing.solid" icon="icons/solid.svg" mode="FORCE_TEXT">
          <parameter name="org.keelwind.ui.layout.drawing" value="solid"/>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M3+1" commandId="org.keelwind.ui.layout.show" schemeId="org.keelwind.ui.keys">
      <parameter id="org.keelwind.ui.layout.drawing" value="farm"/>
    </key>
    <key sequence="M3+2" commandId="org.keelwind.ui.layout.show" schemeId="org.keelwind.ui.keys">
      <parameter id="org.keelwind.ui.layout.drawing" value="plan"/>
    </key>
    <key sequence="M3+3" commandId="org.keelwind.ui.layout.show" schemeId="org.keelwind.ui.keys">
      <parameter id="org.keelwind.ui.layout.drawing" value="elevation"/>
    </key>
    <key sequence="M3+4" commandId="org.keelwind.ui.layout.show" schemeId="org.keelwind.ui.keys">
      <parameter id="org.keelwind.ui.layout.drawing" value="profile"/>
    </key>
    <key sequence="M3+5" commandId="org.keelwind.ui.layout.show" schemeId="org.keelwind.ui.keys">
      <parameter id="org.keelwind.ui.layout.drawing" value="solid"/>
    </key>
  </extension>
</plugin>
