package org.gridpact.coordination.mqtt;

import java.io.IOException;
import java.util.Map;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Transport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Gives each site a topic to read and a topic to write, so that a broker's ACL can guard them. */
@Component(property = Provider.TYPE + "=mqtt", configurationPid = MqttTransport.PID)
public final class MqttTransport implements Transport {
  static final String PID = "org.gridpact.coordination.mqtt";

  private final Map<String, Object> configuration;

  @Activate
  public MqttTransport(Map<String, Object> configuration) {
    this.configuration = Map.copyOf(configuration);
  }

  @Override
  public Description describe() {
    return Description.of("Reaches remote sites through the MQTT broker at GRIDPACT_MQTT_URL.");
  }

  @Override
  public Line coordinator(String market) {
    Access access = Access.of(configuration, System.getenv());
    TopicLine line = new TopicLine(access, market, "+", "out", "in");
    try {
      line.awaitConnected();
      return line;
    } catch (IOException e) {
      line.close();
      throw new InputException(
          new Fault(
              access.place(),
              String.valueOf(e.getMessage()),
              "Check the address, the user and the password."));
    }
  }

  /** A site does not wait for the broker: if that stays down, the site is to plan alone. */
  @Override
  public Line site(String market, String site) {
    return new TopicLine(
        Access.of(configuration, System.getenv()), market, TopicLine.level(site), "in", "out");
  }
}
