<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="com.example.towing.plan" name="Tow plans" class="com.example.towing.PlanValidator"/>
    <analysis id="com.example.towing.pull" name="Bollard pull" class="com.example.towing.BollardPull"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:com.example.towing:1" location="model/towing.ecore"/>
  </extension>
  <extension point="org.keelwind.api.criteria">
    <set id="com.example.towing.strict">
      <criterion id="mooring.factor.intact" value="2.2" source="Example company rules, 5.1"/>
      <criterion id="com.example.towing.speed" value="1.5" source="Example company rules, 7.3"/>
    </set>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="com.example.towing.resistance" name="Tow Resistance" analysis="com.example.towing.pull">
      <page name="Resistance"><chart key="resistance"/></page>
    </view>
  </extension>
</plugin>
