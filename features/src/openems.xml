<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>openems</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file><source>../LICENSE</source><outputDirectory>gridpact</outputDirectory></file>
    <file><source>../THIRD-PARTY.md</source><outputDirectory>gridpact</outputDirectory></file>
    <file><source>../docs/deploying.md</source><outputDirectory>gridpact</outputDirectory></file>
    <file><source>../docs/connectors.md</source><outputDirectory>gridpact</outputDirectory></file>
    <file><source>../docs/operating.md</source><outputDirectory>gridpact</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet><directory>src/openems</directory><outputDirectory>gridpact</outputDirectory></fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <!-- Only our own bundles: a loose library in load/ restarts the Edge's control cycle. -->
      <outputDirectory>load</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes><include>org.gridpact:org.gridpact.*</include></includes>
      <excludes>
        <exclude>org.gridpact:org.gridpact.cli</exclude>
        <exclude>org.gridpact:org.gridpact.connector.mqtt</exclude>
        <exclude>org.gridpact:org.gridpact.coordination.mqtt</exclude>
        <exclude>org.gridpact:org.gridpact.report</exclude>
        <exclude>org.gridpact:org.gridpact.shell</exclude>
        <exclude>org.gridpact:org.gridpact.studies</exclude>
        <exclude>org.gridpact:org.gridpact.web</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
