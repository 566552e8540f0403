package org.gridpact.connector.openems;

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
import org.osgi.service.metatype.annotations.Option;

/** Makes a connector of each configuration. */
@Component(
    name = EdgeComponent.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    service = {})
@Designate(ocd = EdgeComponent.Form.class, factory = true)
public final class EdgeComponent {
  static final String PID = "org.gridpact.connector.openems";

  private final ConnectorService service;

  @Activate
  public EdgeComponent(BundleContext context, Map<String, Object> properties) {
    Keys keys = new Keys(PID, properties);
    service =
        new ConnectorService(
            context,
            keys.text("name", Wiring.DEFAULT_NAME),
            () ->
                new EdgeConnector(
                    Wiring.of(keys), keys.secret("password"), InstantSource.system()));
  }

  @Deactivate
  void close() throws Exception {
    service.close();
  }

  @ObjectClassDefinition(
      name = "Gridpact OpenEMS connector",
      description = "Connects one site to one Edge.")
  @interface Form {
    @AttributeDefinition(name = "Name", description = "By which status and forecasts refer to it.")
    String name() default Wiring.DEFAULT_NAME;

    @AttributeDefinition(
        name = "Address",
        description = "Of the read-write REST controller, such as http://localhost:8084.")
    String url();

    @AttributeDefinition(
        name = "Password",
        description = "The owner's.",
        type = AttributeType.PASSWORD)
    String password();

    @AttributeDefinition(name = "Site", description = "Its id in the case.")
    String site();

    @AttributeDefinition(
        name = "Control",
        options = {
          @Option(label = "Battery set-points", value = "battery"),
          @Option(label = "Grid schedule", value = "grid")
        })
    String control() default "battery";

    @AttributeDefinition(
        name = "Batteries",
        description = "ASSET=COMPONENT, such as battery=ess0.",
        required = false)
    String[] batteries();

    @AttributeDefinition(
        name = "Grid asset",
        description = "Measured by _sum/GridActivePower.",
        required = false)
    String grid();

    @AttributeDefinition(
        name = "Load asset",
        description = "Measured by _sum/ConsumptionActivePower.",
        required = false)
    String load();

    @AttributeDefinition(
        name = "Renewable asset",
        description = "Measured by _sum/ProductionActivePower.",
        required = false)
    String renewable();

    @AttributeDefinition(
        name = "More channels",
        description = "ASSET/NAME=CHANNEL*FACTOR.",
        required = false)
    String[] channels();

    @AttributeDefinition(
        name = "Schedule controller",
        description = "The component that follows the grid schedule.")
    String controller() default Wiring.DEFAULT_CONTROLLER;
  }
}
