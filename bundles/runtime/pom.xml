<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-bundles</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>org.gridpact.runtime</artifactId>
  <description>The planning cycle and its store</description>

  <dependencies>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.xerial</groupId><artifactId>sqlite-jdbc</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
