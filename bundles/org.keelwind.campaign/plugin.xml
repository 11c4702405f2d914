<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="campaign" name="Campaign: run the design load cases" class="org.keelwind.campaign.execution.Campaign" offshore="true"/>
    <analysis id="campaign-prune" name="Campaign: remove stale results" class="org.keelwind.campaign.execution.CampaignPrune" offshore="true"/>
    <analysis id="campaign-series" name="Campaign: time series of one run" class="org.keelwind.campaign.execution.CampaignSeries" offshore="true"/>
    <analysis id="campaign-status" name="Campaign: state of the results" class="org.keelwind.campaign.execution.CampaignStatus" offshore="true"/>
    <analysis id="campaign-task" name="Campaign: one task of a cluster" class="org.keelwind.campaign.execution.CampaignTask" offshore="true"/>
    <analysis id="load-cases" name="Plan of the design load cases" class="org.keelwind.campaign.plan.LoadCases" offshore="true"/>
    <analysis id="limit-states" name="Limit states from the campaign" class="org.keelwind.campaign.verdicts.LimitStates" offshore="true"/>
    <analysis id="concrete" name="Concrete sections" class="org.keelwind.campaign.evidence.Concrete" offshore="true"/>
    <analysis id="evidence" name="Clauses closed by evidence" class="org.keelwind.campaign.evidence.OpenClauses" offshore="true"/>
    <analysis id="campaign-evaluate" name="Verdicts on OpenFAST's output" class="org.keelwind.campaign.openfast.CampaignEvaluation" offshore="true"/>
    <analysis id="campaign-export" name="Planned runs as OpenFAST decks" class="org.keelwind.campaign.openfast.CampaignExport" offshore="true"/>
    <analysis id="openfast-deck" name="One run as an OpenFAST deck" class="org.keelwind.campaign.deck.DeckAnalysis" offshore="true"/>
  </extension>
  <extension point="org.keelwind.api.exporters">
    <exporter id="openfast" name="OpenFAST 4.1.2" class="org.keelwind.campaign.deck.OpenFastExporter"/>
  </extension>
</plugin>
