<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:keelwind:lidar:1" class="org.keelwind.lidar.model.LidarPackage"/>
  </extension>
  <extension point="org.keelwind.api.analyses">
    <analysis id="lidar-geometry" name="Lidar: beam geometry and inclinometers" class="org.keelwind.lidar.GeometryAnalysis"/>
    <analysis id="lidar-calibration" name="Lidar: line-of-sight calibration" class="org.keelwind.lidar.CalibrationAnalysis"/>
    <analysis id="lidar-evidence" name="Lidar: evidence base" class="org.keelwind.lidar.EvidenceAnalysis"/>
    <analysis id="lidar-siting" name="Lidar: sectors, range and pre-tilt" class="org.keelwind.lidar.SitingAnalysis"/>
    <analysis id="lidar-wind" name="Lidar: reconstructed wind" class="org.keelwind.lidar.WindAnalysis"/>
    <analysis id="lidar-influence" name="Lidar: influence on the turbine" class="org.keelwind.lidar.InfluenceAnalysis"/>
  </extension>
</plugin>
