<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keelwind</groupId>
    <artifactId>org.keelwind.root</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.keelwind.small</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><genmodel>small.genmodel</genmodel></properties>
  <build><plugins><plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId></plugin></plugins></build>
</project>
