<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="load-cases" name="Plan of the design load cases" class="org.keelwind.campaign.plan.LoadCases"/>
    <analysis id="limit-states" name="Limit states from the campaign" class="org.keelwind.campaign.verdicts.LimitStates"/>
    <analysis id="concrete" name="Concrete sections" class="org.keelwind.campaign.evidence.Concrete"/>
    <analysis id="evidence" name="Clauses closed by evidence" class="org.keelwind.campaign.evidence.OpenClauses"/>
  </extension>
</plugin>
