<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-bundles</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>org.gridpact.connector.mqtt</artifactId>
  <description>Connects the planning cycle to an MQTT broker</description>

  <dependencies>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.paho</groupId><artifactId>org.eclipse.paho.client.mqttv3</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>io.moquette</groupId><artifactId>moquette-broker</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
