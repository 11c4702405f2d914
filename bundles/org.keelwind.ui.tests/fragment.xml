<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.keelwind.api.analyses">
    <analysis id="brittle" name="Breaks on demand" class="org.keelwind.ui.BrittleAnalysis"/>
  </extension>
</fragment>
