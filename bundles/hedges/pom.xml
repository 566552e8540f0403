<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-bundles</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>org.gridpact.hedges</artifactId>
  <description>Ways to protect a plan against forecast errors</description>

  <dependencies>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.solver.ojalgo</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
