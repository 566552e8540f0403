<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.gridpact</groupId><artifactId>gridpact-parent</artifactId><version>1.0.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>gridpact</artifactId>
  <description>The launcher, and the Equinox container that it starts</description>

  <dependencies>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><scope>runtime</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.configadmin</artifactId><scope>runtime</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><scope>runtime</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><scope>runtime</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><scope>runtime</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><scope>runtime</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>

    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.api</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.assets</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.network</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.uncertainty.budget</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.uncertainty.rkde</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.hedges</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.forecast.baseline</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.forecast.lightgbm</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.solver.ojalgo</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.solver.highs</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.solver.conic</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.coordination.central</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.coordination.admm</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.coordination.aladin</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.coordination.mqtt</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.settlement</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.engine</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.studies</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.io</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.report</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.runtime</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.cli</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.shell</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.web</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.connector.openems</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.gridpact</groupId><artifactId>org.gridpact.connector.mqtt</artifactId><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifestFile>src/launcher.mf</manifestFile></archive>
        </configuration>
      </plugin>
      <plugin>
        <!-- Deleting, not overwriting, leaves the jars of a running container intact. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>old-container</id>
            <phase>prepare-package</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>target</directory>
                  <includes><include>gridpact/**</include><include>built.txt</include></includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Java would check Equinox's signature at every start, and would not share its classes. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>unsigned-framework</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="signed" value="${org.eclipse.platform:org.eclipse.osgi:jar}"/>
                <unzip src="${signed}" dest="target/equinox">
                  <patternset includes="META-INF/MANIFEST.MF"/>
                </unzip>
                <replaceregexp file="target/equinox/META-INF/MANIFEST.MF" match="(?m)^Name: .*" replace="" flags="s"/>
                <delete file="target/org.eclipse.osgi.jar"/>
                <zip destfile="target/org.eclipse.osgi.jar">
                  <fileset dir="target/equinox"/>
                  <zipfileset src="${signed}" excludes="META-INF/MANIFEST.MF META-INF/ECLIPSE_.*"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration><appendAssemblyId>false</appendAssemblyId></configuration>
        <executions>
          <execution>
            <id>container</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/container.xml</descriptor></descriptors>
              <finalName>gridpact</finalName>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The ./gridpact script rebuilds when a source is newer than this list. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>built</id>
            <phase>package</phase>
            <goals><goal>list</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/built.txt</outputFile>
            </configuration>
          </execution>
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
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-resolver-maven-plugin</artifactId>
            <version>${bnd.version}</version>
            <configuration>
              <failOnChanges>false</failOnChanges>
              <writeOnChanges>false</writeOnChanges>
            </configuration>
            <executions>
              <execution><phase>verify</phase><goals><goal>resolve</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>archive</id>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/archive.xml</descriptor></descriptors>
                  <recompressZippedFiles>false</recompressZippedFiles>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
