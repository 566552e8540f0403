<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-bundles</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>org.gridpact.forecast.lightgbm</artifactId>
  <description>Gradient-boosted forecaster (LightGBM)</description>

  <dependencies>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>io.github.metarank</groupId><artifactId>lightgbm4j</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
