<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keelwind</groupId>
    <artifactId>org.keelwind.root</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.keelwind.ui.results</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- GEF's POMs would put the Eclipse of 2007 on the class path of the null analysis. -->
  <dependencies>
    <dependency><groupId>org.eclipse</groupId><artifactId>draw2d</artifactId><version>3.2.100-v20070529</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse</groupId><artifactId>gef</artifactId><version>3.2.100-v20070620</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
</project>
