<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>gridpact-bundles</artifactId>
  <packaging>pom</packaging>
  <description>What every bundle that builds on the API shares</description>

  <modules>
    <module>api</module>
    <module>support</module>
    <module>testkit</module>
    <module>assets</module>
    <module>network</module>
    <module>uncertainty.budget</module>
    <module>uncertainty.rkde</module>
    <module>hedges</module>
    <module>forecast.baseline</module>
    <module>forecast.lightgbm</module>
    <module>solver.ojalgo</module>
    <module>solver.highs</module>
    <module>solver.conic</module>
    <module>coordination.central</module>
    <module>coordination.admm</module>
    <module>coordination.aladin</module>
    <module>coordination.mqtt</module>
    <module>settlement</module>
    <module>engine</module>
    <module>studies</module>
    <module>io</module>
    <module>report</module>
    <module>runtime</module>
    <module>cli</module>
    <module>shell</module>
    <module>web</module>
    <module>connector.openems</module>
    <module>connector.mqtt</module>
  </modules>

  <!-- In a bundle, scope "provided" marks what it embeds or only compiles against.
       Scopes "compile" and "runtime" mark other bundles, which the container then ships. -->
  <dependencies>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.api</artifactId></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.support</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.testkit</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
