<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="hydrostatics" name="Hydrostatics" class="org.keelwind.stability.Hydrostatics" offshore="true"/>
    <analysis id="flotation" name="Draught, metacentric height and mean tilt" class="org.keelwind.stability.Flotation" offshore="true"/>
    <analysis id="stability" name="Righting curves and damage cases" class="org.keelwind.stability.StabilityReport" offshore="true"/>
    <analysis id="intact-stability" name="Intact stability" class="org.keelwind.stability.IntactStability" offshore="true"/>
    <analysis id="damage-stability" name="Damage stability" class="org.keelwind.stability.DamageStability" offshore="true"/>
    <analysis id="flooding-cases" name="The spaces that damage can flood" class="org.keelwind.stability.FloodingCases" offshore="true"/>
    <analysis id="downflooding" name="Downflooding angles in service" class="org.keelwind.stability.Downflooding" offshore="true"/>
    <analysis id="ballast-trim" name="Ballast trim" class="org.keelwind.stability.BallastTrim" offshore="true"/>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="stability-curves" name="%view" analysis="stability" icon="icons/stability.svg">
      <page name="%page.curves">
        <value key="areaRatio"/>
        <value key="rightingArea"/>
        <value key="heelingArea"/>
        <value key="areaLimit"/>
        <value key="downfloodingAngle"/>
        <value key="criticalAxis"/>
        <chart key="moments"/>
      </page>
      <page name="%page.criteria">
        <table key="criteria"/>
      </page>
      <page name="%page.axes">
        <table key="axes"/>
      </page>
      <page name="%page.height">
        <chart key="allowableKg"/>
      </page>
      <page name="%page.damage">
        <table key="damage"/>
      </page>
    </view>
  </extension>
</plugin>
