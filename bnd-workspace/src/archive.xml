<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>target/gridpact/gridpact</source><fileMode>0755</fileMode></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/gridpact</directory>
      <outputDirectory>.</outputDirectory>
      <excludes><exclude>gridpact</exclude><exclude>cache/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>THIRD-PARTY.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes><exclude>**/target/**</exclude><exclude>**/out/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
