package org.gridpact.connector.mqtt;

import java.time.InstantSource;
import java.util.Map;
import org.gridpact.support.runtime.ConnectorService;
import org.gridpact.support.runtime.Keys;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Makes a connector of each configuration. */
@Component(
    name = MqttConnector.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    service = {})
@Designate(ocd = MqttComponent.Form.class, factory = true)
public final class MqttComponent {
  private final ConnectorService service;

  @Activate
  public MqttComponent(BundleContext context, Map<String, Object> properties) {
    Keys keys = new Keys(MqttConnector.PID, properties);
    String name = keys.text("name", MqttConnector.DEFAULT_NAME);
    service =
        new ConnectorService(context, name, () -> new MqttConnector(keys, InstantSource.system()));
  }

  @Deactivate
  void close() throws Exception {
    service.close();
  }

  @ObjectClassDefinition(
      name = "Gridpact MQTT connector",
      description = "Connects sites to one broker.")
  @interface Form {
    @AttributeDefinition(name = "Name", description = "By which status refers to it.")
    String name() default MqttConnector.DEFAULT_NAME;

    @AttributeDefinition(
        name = "Broker",
        description = "tcp://HOST:1883, or ssl://HOST:8883 for TLS.")
    String url();

    @AttributeDefinition(name = "Sites", description = "Their ids in the case.")
    String[] sites();

    @AttributeDefinition(name = "User", required = false)
    String user();

    @AttributeDefinition(name = "Password", type = AttributeType.PASSWORD, required = false)
    String password();

    @AttributeDefinition(
        name = "CA file",
        description = "PEM certificates to trust in place of the JDK's.",
        required = false)
    String caFile();

    @AttributeDefinition(name = "Topic prefix")
    String prefix() default MqttConnector.DEFAULT_PREFIX;
  }
}
