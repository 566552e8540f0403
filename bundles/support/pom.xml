<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.gridpact.support</artifactId>
  <description>Helpers that bundles copy privately; never installed or exported</description>

  <dependencies>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.api</artifactId></dependency>
    <dependency><groupId>org.eclipse.paho</groupId><artifactId>org.eclipse.paho.client.mqttv3</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
