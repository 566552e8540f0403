<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.gridpact.testkit</artifactId>
  <description>Contract tests that every provider passes</description>

  <dependencies>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.api</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
