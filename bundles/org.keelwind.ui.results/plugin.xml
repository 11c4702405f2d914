<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.keelwind.ui.results.compliance" name="%compliance.name" category="org.keelwind.ui.views" icon="icons/compliance.svg"
        class="org.keelwind.ui.results.checks.ComplianceView"/>
    <view id="org.keelwind.ui.results.analysis" name="%analysis.name" category="org.keelwind.ui.views" icon="icons/run.svg"
        class="org.keelwind.ui.results.analysis.AnalysisView" allowMultiple="true"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.keelwind.ui.design">
      <menu id="org.keelwind.ui.results" label="%menu.name" mnemonic="%menu.mnemonic">
        <command commandId="org.eclipse.ui.views.showView" label="%compliance.menu" icon="icons/compliance.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keelwind.ui.results.compliance"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%analysis.menu" icon="icons/run.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keelwind.ui.results.analysis"/>
        </command>
        <separator name="named" visible="true"/>
        <dynamic id="org.keelwind.ui.results.named" class="org.keelwind.ui.results.analysis.ResultsMenu"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
