package org.gridpact.web;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.report.Reporter;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.console.ConsoleServlet;
import org.gridpact.web.http.ApiServlet;
import org.gridpact.web.http.Tokens;
import org.gridpact.web.routes.Routes;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.condition.Condition;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Puts the API and the console on the HTTP Whiteboard. They get a Jetty of their own, so that a
 * host which already serves on every interface does not expose them.
 */
@Component(
    name = "org.gridpact.web",
    service = {},
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = WebConfig.class)
public final class WebServer {
  private static final String INSTANCE = "gridpact.web.instance";

  @Reference private Scheduler scheduler;
  @Reference private Catalog catalog;
  @Reference private CaseReader cases;
  @Reference private PlanFormat format;
  @Reference private Reporter reporter;
  @Reference private ConfigurationAdmin configurations;

  private final Deque<AutoCloseable> opened = new ConcurrentLinkedDeque<>();

  @Activate
  void start(BundleContext context, WebConfig config)
      throws InvalidSyntaxException, InterruptedException {
    try {
      serve(context, config);
    } catch (IOException e) {
      stop();
      // The serve command waits for this, to end with the reason.
      String reason = String.valueOf(e.getMessage());
      register(
          context,
          Condition.class,
          Condition.INSTANCE,
          Map.of(Condition.CONDITION_ID, "org.gridpact.web.failed", "reason", reason));
      if (context.getProperty("gridpact.home") == null) {
        // In someone else's container there is no such command, so the reason goes to the log.
        System.getLogger(WebServer.class.getName()).log(System.Logger.Level.ERROR, reason);
      }
    }
  }

  private void serve(BundleContext context, WebConfig config)
      throws IOException, InvalidSyntaxException, InterruptedException {
    Listener listener = Listener.checked(config);
    Tokens tokens = Tokens.load(Path.of(config.data()), System.getenv());
    Routes routes = new Routes(scheduler, catalog, cases, format, reporter, config.maxJobs());
    String instance = UUID.randomUUID().toString();
    String ours = "(" + INSTANCE + "=" + instance + ")";
    int maxBodyBytes = Math.min(1024, Math.max(1, config.maxBodyMegabytes())) << 20;
    servlet(context, ours, "/api/*", new ApiServlet(routes.router(), tokens, maxBodyBytes));
    servlet(context, ours, "/*", new ConsoleServlet());
    // Streams must end before their servlet can go, so the routes are closed first.
    opened.push(routes);

    ServiceListener announcer =
        event -> {
          if (event.getType() == ServiceEvent.REGISTERED) {
            announce(context, listener, tokens);
          }
        };
    context.addServiceListener(
        announcer,
        "(&(objectClass=org.osgi.service.servlet.runtime.HttpServiceRuntime)" + ours + ")");
    opened.push(() -> context.removeServiceListener(announcer));

    Map<String, Object> properties = listener.jetty(config);
    properties.put("org.apache.felix.http.runtime.init." + INSTANCE, instance);
    Configuration jetty =
        configurations.getFactoryConfiguration("org.apache.felix.http", "gridpact", "?");
    opened.add(jetty::delete);
    jetty.update(FrameworkUtil.asDictionary(properties));
  }

  private void announce(BundleContext context, Listener listener, Tokens tokens) {
    System.err.println("The console and the API are at " + listener.url());
    System.err.println(tokens.whereabouts());
    if (listener.exposed()) {
      System.err.println(
          "Warning: tokens cross the network unencrypted. Configure a keystore for TLS.");
    }
    String link =
        listener.url() + tokens.generatedOperatorToken().map(token -> "#token=" + token).orElse("");
    register(context, SignIn.class, () -> link, Map.of());
  }

  private void servlet(BundleContext context, String target, String pattern, Servlet servlet) {
    register(
        context,
        Servlet.class,
        servlet,
        Map.of(
            "osgi.http.whiteboard.servlet.pattern",
            pattern,
            "osgi.http.whiteboard.target",
            target));
  }

  private <S> void register(
      BundleContext context, Class<S> type, S service, Map<String, String> properties) {
    ServiceRegistration<S> registration =
        context.registerService(type, service, FrameworkUtil.asDictionary(properties));
    opened.push(registration::unregister);
  }

  @Deactivate
  void stop() {
    for (AutoCloseable next = opened.poll(); next != null; next = opened.poll()) {
      try {
        next.close();
      } catch (Exception e) {
        // While the container stops, Configuration Admin may be gone already. The rest must close.
        System.getLogger(WebServer.class.getName())
            .log(System.Logger.Level.DEBUG, "Closing failed.", e);
      }
    }
  }
}
