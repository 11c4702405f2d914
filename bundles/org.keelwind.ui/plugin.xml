<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.keelwind.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="%product.name" application="org.keelwind.ui.application">
      <property name="appName" value="Keelwind"/>
      <property name="aboutText" value="%product.about"/>
      <property name="aboutImage" value="icons/keelwind.svg"/>
      <property name="windowImages" value="icons/file.svg,icons/keelwind.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.keelwind.ui.perspective" name="%product.name" icon="icons/file.svg" class="org.keelwind.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.keelwind.ui.editor" name="%editor.name" icon="icons/file.svg" extensions="fowt" default="true"
        class="org.keelwind.ui.editor.TreeFormEditor"/>
    <editor id="org.keelwind.ui.welcome" name="%command.welcome" icon="icons/file.svg" class="org.keelwind.ui.start.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.keelwind.ui.views" name="%product.name"/>
    <view id="org.keelwind.ui.explorer" name="%explorer.name" category="org.keelwind.ui.views" icon="icons/project.svg"
        class="org.keelwind.ui.workspace.ExplorerView"/>
    <view id="org.keelwind.ui.problems" name="%problems.name" category="org.keelwind.ui.views" icon="icons/designbasis.svg"
        class="org.keelwind.ui.checks.ProblemsView"/>
    <view id="org.keelwind.ui.outline" name="%outline.name" category="org.keelwind.ui.views" icon="icons/outline.svg"
        class="org.keelwind.ui.editor.OutlineView"/>
    <view id="org.keelwind.ui.properties" name="%properties.name" category="org.keelwind.ui.views" icon="icons/properties.svg"
        class="org.keelwind.ui.editor.PropertiesView"/>
  </extension>
  <extension id="finding" name="%marker.name" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <!-- The last word of a field's id is the marker attribute that it shows. -->
    <markerField id="org.keelwind.ui.field.verdict" name="%column.verdict" class="org.keelwind.ui.checks.FindingColumn"/>
    <markerField id="org.keelwind.ui.field.location" name="%column.element" class="org.keelwind.ui.checks.FindingColumn"/>
    <markerField id="org.keelwind.ui.field.message" name="%column.finding" class="org.keelwind.ui.checks.FindingColumn"/>
    <markerField id="org.keelwind.ui.field.rule" name="%column.rule" class="org.keelwind.ui.checks.FindingColumn"/>
    <markerField id="org.keelwind.ui.field.clause" name="%column.clause" class="org.keelwind.ui.checks.FindingColumn"/>
    <markerField id="org.keelwind.ui.field.file" name="%column.file" class="org.keelwind.ui.checks.FindingColumn"/>
    <markerContentGenerator id="org.keelwind.ui.problems" name="%problems.name">
      <markerTypeReference id="org.keelwind.ui.finding"/>
      <markerFieldReference id="org.keelwind.ui.field.verdict"/>
      <markerFieldReference id="org.keelwind.ui.field.location"/>
      <markerFieldReference id="org.keelwind.ui.field.message"/>
      <markerFieldReference id="org.keelwind.ui.field.rule"/>
      <markerFieldReference id="org.keelwind.ui.field.clause"/>
      <markerFieldReference id="org.keelwind.ui.field.file"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.keelwind.ui.newProject" name="%command.newProject"/>
    <command id="org.keelwind.ui.openProject" name="%command.openProject"/>
    <command id="org.keelwind.ui.openExample" name="%command.openExample"/>
    <command id="org.keelwind.ui.import" name="%command.import"/>
    <command id="org.keelwind.ui.checkAgain" name="%command.checkAgain"/>
    <command id="org.keelwind.ui.quickFix" name="%command.quickFix"/>
    <command id="org.keelwind.ui.plugIns" name="%command.plugIns"/>
    <command id="org.keelwind.ui.report" name="%command.report"/>
    <command id="org.keelwind.ui.welcome" name="%command.welcome"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- A scheme of its own, whose keys outrank the platform's. -->
    <scheme id="org.keelwind.ui.keys" name="%product.name" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.keelwind.ui.newProject" schemeId="org.keelwind.ui.keys"/>
    <key sequence="M1+O" commandId="org.keelwind.ui.openProject" schemeId="org.keelwind.ui.keys"/>
    <key sequence="M1+M2+O" commandId="org.keelwind.ui.openExample" schemeId="org.keelwind.ui.keys"/>
    <key sequence="M1+I" commandId="org.keelwind.ui.import" schemeId="org.keelwind.ui.keys"/>
    <key sequence="M1+R" commandId="org.keelwind.ui.report" schemeId="org.keelwind.ui.keys"/>
    <key sequence="F5" commandId="org.keelwind.ui.checkAgain" schemeId="org.keelwind.ui.keys"/>
    <key sequence="M1+1" commandId="org.keelwind.ui.quickFix" schemeId="org.keelwind.ui.keys"/>
    <key sequence="M1+Y" platform="gtk" commandId="org.eclipse.ui.edit.redo" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
