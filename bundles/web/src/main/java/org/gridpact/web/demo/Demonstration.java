package org.gridpact.web.demo;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.gridpact.api.InputException;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.support.view.ViewFiles;
import org.gridpact.web.SignIn;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs while there is a configuration {@code org.gridpact.demo}, which names the data folder. */
@Component(
    name = "org.gridpact.demo",
    service = {},
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Demonstration {
  @Reference private Scheduler scheduler;
  @Reference private SignIn signIn;

  private ServiceRegistration<Connector> connector;

  @Activate
  void start(BundleContext context, Map<String, Object> configuration) {
    String json = ViewFiles.read(Demonstration.class, "case.json");
    connector =
        context.registerService(
            Connector.class,
            new SimulatedSites(JsonParser.parseString(json).getAsJsonObject(), Instant::now),
            null);
    try {
      if (scheduler.caseDocument().isEmpty()) {
        ErrorSamples.writeTo(Path.of(String.valueOf(configuration.get("data"))).resolve("cases"));
        scheduler.replaceCase(json, "the demonstration");
      }
    } catch (IOException | InputException e) {
      System.err.println("The demonstration cannot start: " + e.getMessage());
      return;
    }
    System.err.println(
        "\nThe demonstration is running. Open this link, then try the tab Strategy:\n\n  "
            + signIn.link()
            + "\n");
  }

  @Deactivate
  void stop() {
    connector.unregister();
  }
}
