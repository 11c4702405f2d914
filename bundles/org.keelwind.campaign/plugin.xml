<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="load-cases" name="Plan of the design load cases" class="org.keelwind.campaign.plan.LoadCases"/>
  </extension>
</plugin>
