<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.analyses">
    <analysis id="site" name="Site against turbine class, data and soil survey" class="org.keelwind.site.checks.SiteAssessment" offshore="true"/>
    <analysis id="metocean" name="Wind, waves, current and water level from records" class="org.keelwind.site.climate.Metocean" offshore="true"/>
    <analysis id="cyclones" name="Cyclone winds from best tracks" class="org.keelwind.site.hazards.Cyclones" offshore="true"/>
    <analysis id="tsunami" name="Tsunami height and current" class="org.keelwind.site.hazards.TsunamiAtSite" offshore="true"/>
    <analysis id="spreading" name="Directional spreading from a point record" class="org.keelwind.site.hazards.Spreading" offshore="true"/>
  </extension>
  <extension point="org.keelwind.api.importers">
    <importer id="jma-best-track" name="JMA best tracks" class="org.keelwind.site.hazards.BestTrackImporter"/>
    <importer id="metocean" name="Metocean record (NDBC, NORA3, ERA5, table)" class="org.keelwind.site.records.RecordImporter"/>
  </extension>
  <extension point="org.keelwind.api.views">
    <view id="site-climate" name="%view" analysis="metocean" icon="icons/rose.svg" start="true">
      <page name="%page.roses">
        <chart key="*Rose"/>
      </page>
      <page name="%page.wind">
        <table key="windHsScatter" colour="heat"/>
      </page>
      <page name="%page.period">
        <table key="hsPeriodScatter" colour="heat"/>
      </page>
      <page name="%page.contours">
        <chart key="*Contour"/>
      </page>
    </view>
  </extension>
</plugin>
