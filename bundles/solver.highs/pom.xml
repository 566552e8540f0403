<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-bundles</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>org.gridpact.solver.highs</artifactId>
  <description>Native solver (HiGHS)</description>

  <dependencies>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-linux-x86-64</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-linux-aarch64</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-x86-64</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-aarch64</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-win32-x86-64</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
