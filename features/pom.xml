<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>gridpact-features</artifactId>
  <description>The Karaf features and the OpenEMS drop-in, with their tests</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <karaf.home>${project.build.directory}/apache-karaf-${karaf.version}</karaf.home>
  </properties>

  <dependencies>
    <dependency><groupId>org.gridpact</groupId><artifactId>gridpact</artifactId><version>${project.version}</version><scope>runtime</scope><optional>true</optional></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>gridpact-integration-tests</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/karaf</directory><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <!-- Karaf fills in its own placeholders. -->
          <useDefaultDelimiters>false</useDefaultDelimiters>
          <delimiters><delimiter>@</delimiter></delimiters>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The bundles come here to be packed. Tests run them in a framework. -->
          <classpathDependencyExcludes>
            <classpathDependencyExclude>org.eclipse.platform:org.eclipse.osgi</classpathDependencyExclude>
          </classpathDependencyExcludes>
          <systemPropertyVariables><gridpact.karaf>${karaf.home}</gridpact.karaf></systemPropertyVariables>
        </configuration>
        <executions>
          <execution><id>default-test</id><phase>integration-test</phase></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <configuration><recompressZippedFiles>false</recompressZippedFiles></configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <finalName>gridpact</finalName>
                  <descriptors><descriptor>src/karaf.xml</descriptor><descriptor>src/openems.xml</descriptor></descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>karaf</id>
                <phase>pre-integration-test</phase>
                <goals><goal>unpack</goal></goals>
                <configuration>
                  <artifactItems>
                    <artifactItem><groupId>org.apache.karaf</groupId><artifactId>apache-karaf</artifactId><version>${karaf.version}</version><type>tar.gz</type></artifactItem>
                  </artifactItems>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                </configuration>
              </execution>
              <execution>
                <!-- What Karaf would download for its scr feature, so that the test needs no network. -->
                <id>karaf-scr</id>
                <phase>pre-integration-test</phase>
                <goals><goal>copy</goal></goals>
                <configuration>
                  <artifactItems>
                    <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version><outputDirectory>${karaf.home}/system/org/osgi/org.osgi.service.component/1.5.1</outputDirectory></artifactItem>
                    <artifactItem><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>${karaf.scr.version}</version><outputDirectory>${karaf.home}/system/org/apache/felix/org.apache.felix.scr/${karaf.scr.version}</outputDirectory></artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
