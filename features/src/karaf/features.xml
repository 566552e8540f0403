<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="gridpact-@project.version@">
  <feature name="gridpact" version="@project.version@" description="The live scheduler, its algorithms and its commands">
    <feature>scr</feature>
    <config name="org.gridpact.runtime">
      dataFolder = ${karaf.data}/gridpact
    </config>
    <bundle>mvn:org.gridpact/org.gridpact.api/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.assets/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.network/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.uncertainty.budget/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.uncertainty.rkde/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.hedges/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.forecast.baseline/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.forecast.lightgbm/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.solver.ojalgo/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.solver.highs/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.solver.conic/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.coordination.central/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.coordination.admm/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.coordination.aladin/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.settlement/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.engine/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.io/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.runtime/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.shell/@project.version@</bundle>
  </feature>

  <feature name="gridpact-openems" version="@project.version@" description="The OpenEMS connector" install="manual">
    <feature>gridpact</feature>
    <bundle>mvn:org.gridpact/org.gridpact.connector.openems/@project.version@</bundle>
  </feature>

  <feature name="gridpact-mqtt" version="@project.version@" description="The MQTT connector, and trading with remote sites" install="manual">
    <feature>gridpact</feature>
    <bundle>mvn:org.gridpact/org.gridpact.connector.mqtt/@project.version@</bundle>
    <bundle>mvn:org.gridpact/org.gridpact.coordination.mqtt/@project.version@</bundle>
  </feature>
</features>
