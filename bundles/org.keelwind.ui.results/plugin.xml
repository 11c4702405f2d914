<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.keelwind.ui.results.compliance" name="%compliance.name" category="org.keelwind.ui.views" icon="icons/compliance.svg"
        class="org.keelwind.ui.results.checks.ComplianceView"/>
  </extension>
</plugin>
