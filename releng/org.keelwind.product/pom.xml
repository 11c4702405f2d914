<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keelwind</groupId>
    <artifactId>org.keelwind.root</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.keelwind.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><includeAllDependencies>true</includeAllDependencies><skipArchive>true</skipArchive></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions><execution><goals><goal>materialize-products</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <!-- Speeds up its start, then marks the product as whole for the launcher in the checkout. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <exec executable="sh" osfamily="unix" failonerror="true">
                  <env key="JAVA_HOME" value="${java.home}"/>
                  <arg value="${project.basedir}/speed-up-start"/>
                  <arg value="${project.build.directory}/products/keelwind"/>
                  <arg value="${root.dir}/examples/volturnus"/>
                </exec>
                <touch file="${project.build.directory}/products/keelwind.stamp"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
