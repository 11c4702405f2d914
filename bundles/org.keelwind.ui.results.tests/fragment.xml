<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.keelwind.api.analyses">
    <analysis id="acme.paint" name="Synthetic reach" class="org.keelwind.ui.results.analysis.Paint"/>
    <analysis id="acme.sway" name="Synthetic sway" class="org.keelwind.ui.results.analysis.Sway"/>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="acme.sway" name="Sway" analysis="acme.sway">
      <page name="Series"><value key="peak*"/><chart key="sway"/></page>
      <page name="Absent"><chart key="none"/></page>
    </view>
  </extension>
</fragment>
