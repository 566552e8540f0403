<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.gridpact</groupId>
  <artifactId>target-platform</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The one place that pins third-party versions</description>

  <licenses>
    <license><name>Apache-2.0</name><url>https://www.apache.org/licenses/LICENSE-2.0</url></license>
  </licenses>

  <properties>
    <bnd.version>7.2.1</bnd.version>
    <checkstyle.version>12.3.1</checkstyle.version>
    <errorprone.version>2.42.0</errorprone.version>
    <google-java-format.version>1.28.0</google-java-format.version>
    <karaf.version>4.4.10</karaf.version>
    <karaf.scr.version>2.2.6</karaf.scr.version>
    <nullaway.version>0.14.4</nullaway.version>
    <ortools.version>9.15.6755</ortools.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Specifications and annotations -->
      <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.cm</artifactId><version>1.6.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId><version>1.4.1</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></dependency>

      <!-- The container -->
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.300</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><version>7.0.5</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.14</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.configadmin</artifactId><version>1.9.26</version></dependency>

      <!-- Bundles for operating -->
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.fileinstall</artifactId><version>3.7.4</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.metatype</artifactId><version>1.2.4</version></dependency>
      <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.log</artifactId><version>1.3.0</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.command</artifactId><version>1.1.2</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.runtime</artifactId><version>1.1.6</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.gogo.shell</artifactId><version>1.1.4</version></dependency>

      <!-- Libraries for files and the command line -->
      <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
      <dependency><groupId>com.github.erosb</groupId><artifactId>everit-json-schema</artifactId><version>1.14.6</version></dependency>
      <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>

      <!-- Libraries for solving -->
      <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><version>5.18.1</version></dependency>
      <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-linux-x86-64</artifactId><version>${ortools.version}</version></dependency>
      <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-linux-aarch64</artifactId><version>${ortools.version}</version></dependency>
      <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-x86-64</artifactId><version>${ortools.version}</version></dependency>
      <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-aarch64</artifactId><version>${ortools.version}</version></dependency>
      <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-win32-x86-64</artifactId><version>${ortools.version}</version></dependency>
      <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>57.1.0</version></dependency>

      <!-- Libraries for forecasting -->
      <dependency><groupId>io.github.metarank</groupId><artifactId>lightgbm4j</artifactId><version>4.3.0-1</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>

      <!-- Libraries for messaging and storage -->
      <dependency><groupId>org.eclipse.paho</groupId><artifactId>org.eclipse.paho.client.mqttv3</artifactId><version>1.2.5</version></dependency>
      <dependency><groupId>org.xerial</groupId><artifactId>sqlite-jdbc</artifactId><version>3.51.3.0</version></dependency>

      <!-- Libraries for the web -->
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.jetty12</artifactId><version>2.0.8</version></dependency>
      <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.servlet-api</artifactId><version>6.1.0</version></dependency>
      <dependency><groupId>org.ops4j.pax.logging</groupId><artifactId>pax-logging-api</artifactId><version>2.3.5</version></dependency>
      <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version></dependency>
      <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>2.0.8</version></dependency>

      <!-- Tests -->
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.4</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version></dependency>
      <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
      <!-- Its crash reporter is a version range, which would send Maven to other repositories. -->
      <dependency><groupId>io.moquette</groupId><artifactId>moquette-broker</artifactId><version>0.17</version><exclusions><exclusion><groupId>com.bugsnag</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
      <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>${bnd.version}</version></dependency>
      <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>1.7.36</version></dependency>
    </dependencies>
  </dependencyManagement>

  <profiles>
    <profile>
      <!-- These tools reach into javac, so their versions follow the JDK's. -->
      <id>jdk21</id>
      <activation><jdk>[21,)</jdk></activation>
      <properties>
        <checkstyle.version>13.11.0</checkstyle.version>
        <errorprone.version>2.50.0</errorprone.version>
        <google-java-format.version>1.36.1</google-java-format.version>
      </properties>
    </profile>
  </profiles>
</project>
