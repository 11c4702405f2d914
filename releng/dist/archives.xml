<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes target/archives from the built product and the p2 site in target/repository. -->
<project default="archives">
  <property name="root" location="../.."/>
  <property name="stage" location="target/stage"/>
  <property name="out" location="target/archives"/>
  <property name="name" value="keelwind-${version}"/>
  <property name="shipped" value="README.md docs/** examples/** sdk/**"/>

  <target name="stage">
    <delete dir="${stage}"/>
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg value="-XX:TieredStopAtLevel=1"/>
      <arg file="src/Stage.java"/>
      <arg file="${root}"/>
    </exec>
  </target>

  <target name="javadoc" depends="stage">
    <javadoc destdir="${stage}/javadoc" failonerror="true" encoding="UTF-8" docencoding="UTF-8" charset="UTF-8"
        windowtitle="Keelwind API" doctitle="Keelwind ${version} API" useexternalfile="true"
        packagenames="org.keelwind.api,org.keelwind.model,org.keelwind.model.file,org.keelwind.ui.api">
      <sourcepath>
        <dirset dir="${root}/bundles" includes="org.keelwind.api/src org.keelwind.model/src* org.keelwind.ui/src"/>
      </sourcepath>
      <classpath><fileset dir="${stage}/linux-x86_64/plugins" includes="*.jar"/></classpath>
      <!-- EMF's generator writes these. -->
      <tag name="model" description="Model:" enabled="false"/>
      <tag name="generated" description="Generated" enabled="false"/>
      <tag name="ordered" description="Ordered" enabled="false"/>
      <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
  </target>

  <macrodef name="tarball">
    <attribute name="kind"/>
    <attribute name="without"/>
    <attribute name="javadoc" default="**"/>
    <sequential>
      <tar destfile="${out}/${name}-@{kind}.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
        <tarfileset prefix="${name}" dir="${stage}/@{kind}" excludes="keelwind @{without}"/>
        <tarfileset prefix="${name}" dir="${stage}/@{kind}" includes="keelwind" filemode="755"/>
        <tarfileset prefix="${name}" dir="${root}" includes="${shipped}" excludes="**/target/**"/>
        <tarfileset prefix="${name}/docs/api" dir="${stage}/javadoc" includes="@{javadoc}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" depends="javadoc">
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <tarball kind="linux-x86_64" without="keelwind.cmd"/>
    <tarball kind="macos-aarch64" without="keelwind.cmd"/>
    <tarball kind="headless" without="nothing" javadoc="nothing"/>
    <zip destfile="${out}/${name}-windows-x86_64.zip" encoding="UTF-8">
      <zipfileset prefix="${name}" dir="${stage}/windows-x86_64" excludes="keelwind"/>
      <zipfileset prefix="${name}" dir="${root}" includes="${shipped}" excludes="**/target/**"/>
      <zipfileset prefix="${name}/docs/api" dir="${stage}/javadoc"/>
    </zip>
    <zip destfile="${out}/${name}-p2-site.zip" basedir="target/repository"/>
    <zip destfile="${out}/${name}-javadoc.zip" basedir="${stage}/javadoc"/>
    <checksum algorithm="SHA-256" fileext=".sha256" pattern="{0}  {1}"><fileset dir="${out}"/></checksum>
  </target>
</project>
