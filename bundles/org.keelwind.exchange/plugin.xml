<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keelwind.api.importers">
    <importer id="moordyn" name="MoorDyn v1 and v2, MAP++" class="org.keelwind.exchange.moordyn.MoorDynImporter"/>
    <importer id="raft" name="RAFT design file" class="org.keelwind.exchange.raft.RaftImporter"/>
    <importer id="openfast" name="OpenFAST deck (.fst)" class="org.keelwind.exchange.openfast.OpenFastImporter"/>
    <importer id="windio" name="windIO v1 and v2" class="org.keelwind.exchange.windio.WindIoImporter"/>
  </extension>
  <extension point="org.keelwind.api.exporters">
    <exporter id="moordyn" name="MoorDyn v2" class="org.keelwind.exchange.moordyn.MoorDynExporter"/>
  </extension>
</plugin>
