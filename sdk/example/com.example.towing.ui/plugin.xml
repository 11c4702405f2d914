<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="com.example.towing.ui.tows" name="Tows" class="com.example.towing.ui.TowsView"/>
  </extension>
</plugin>
