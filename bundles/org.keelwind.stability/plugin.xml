<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="hydrostatics" name="Hydrostatics" class="org.keelwind.stability.Hydrostatics"/>
    <analysis id="flotation" name="Draught, metacentric height and mean tilt" class="org.keelwind.stability.Flotation"/>
    <analysis id="stability" name="Righting curves and damage cases" class="org.keelwind.stability.StabilityReport"/>
    <analysis id="intact-stability" name="Intact stability" class="org.keelwind.stability.IntactStability"/>
    <analysis id="damage-stability" name="Damage stability" class="org.keelwind.stability.DamageStability"/>
    <analysis id="flooding-cases" name="The spaces that damage can flood" class="org.keelwind.stability.FloodingCases"/>
    <analysis id="ballast-trim" name="Ballast trim" class="org.keelwind.stability.BallastTrim"/>
  </extension>
</plugin>
