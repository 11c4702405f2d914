<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="hydrostatics" name="Hydrostatics" class="org.keelwind.stability.Hydrostatics"/>
    <analysis id="flotation" name="Draught, metacentric height and mean tilt" class="org.keelwind.stability.Flotation"/>
  </extension>
</plugin>
