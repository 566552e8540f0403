package org.gridpact.cli.serve;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Event;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.cli.BaseCommand;
import org.gridpact.support.runtime.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridpact serve}. It configures the bundles as any other container would, and waits. */
@Command(
    description =
        "Keep planning a case, with a console, an API and connectors. Without a case, run a demonstration.")
public final class ServeCommand extends BaseCommand {
  private static final String WEB_PID = "org.gridpact.web";
  private static final String DEMO_PID = "org.gridpact.demo";
  private static final String WEB_FAULT = "(osgi.condition.id=org.gridpact.web.failed)";
  private static final String LOG_FORMAT = "java.util.logging.SimpleFormatter.format";
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long POLL_MILLIS = 500;

  @Parameters(
      arity = "0..1",
      paramLabel = "CASE",
      description = "The case file. It is read again when it changes.")
  @Nullable Path caseFile;

  @Option(names = "--port", paramLabel = "N", description = "The port of the console and the API.")
  @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: loopback.")
  @Nullable String host;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Keeps plans and settings; bundles and .cfg files go in DIR/load. Default: gridpact-data, or gridpact-demo without a case.")
  @Nullable Path data;

  @Option(
      names = "--shell",
      description = "Take Gogo commands, such as gridpact:status, from standard input.")
  boolean shell;

  @Override
  protected void run() throws Exception {
    if (port != null && (port < 0 || port > 65_535)) {
      throw refusal("--port", port + " is no port.", "Give a number up to 65535.");
    }
    if (System.getProperty(LOG_FORMAT) == null) {
      System.setProperty(LOG_FORMAT, "%1$tFT%1$tT%1$tz %4$s %5$s%6$s%n");
    }
    Path folder =
        (data != null ? data : Path.of(caseFile == null ? "gridpact-demo" : "gridpact-data"))
            .toAbsolutePath()
            .normalize();
    Map<String, Object> runtime = new HashMap<>(Map.of("dataFolder", folder.toString()));
    if (caseFile != null) {
      // Only what no later change can mend ends the command; the rest is a state of the scheduler.
      services().get(CaseReader.class).open(caseFile);
      runtime.put("caseFile", caseFile.toAbsolutePath().toString());
    }
    Map<String, Object> web = new HashMap<>(Map.of("data", folder.toString()));
    if (port != null) {
      web.put("port", port);
    }
    if (host != null) {
      web.put("host", host);
    }
    LoadFolder load = new LoadFolder(folder, services().get(ConfigurationAdmin.class));
    load.own(Names.RUNTIME_PID, runtime);
    Scheduler scheduler = awaitScheduler();
    if (caseFile == null) {
      refuseToOverwrite(scheduler, folder);
      load.configure(DEMO_PID, Map.of("data", folder.toString()));
    }
    AutoCloseable listening = scheduler.listen(this::show);
    try (listening) {
      if (!quiet()) {
        String state = caseFile == null ? "" : " " + scheduler.status().reason();
        terminal().message("Keeping plans and settings in " + folder + "." + state);
      }
      load.watch(List.of(Names.RUNTIME_PID, WEB_PID));
      load.own(WEB_PID, web);
      if (shell) {
        Console.start(services(), terminal());
      }
      serve(load);
    }
  }

  private Scheduler awaitScheduler() throws Exception {
    BundleContext context = services().context();
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (context.getServiceReference(Scheduler.class) == null && end - System.nanoTime() > 0) {
      for (ServiceReference<Fault> fault :
          context.getServiceReferences(Fault.class, Names.RUNTIME_FAULT)) {
        throw new InputException(context.getService(fault));
      }
      Thread.sleep(10);
    }
    return services().get(Scheduler.class);
  }

  /** The demonstration's simulated equipment must not meet a real case. */
  private void refuseToOverwrite(Scheduler scheduler, Path folder) {
    boolean real =
        scheduler.changes(Long.MAX_VALUE, Integer.MAX_VALUE).stream()
            .anyMatch(
                change ->
                    change.subject() == Change.Subject.CASE
                        && change.who().startsWith(Names.FROM_FILE));
    if (real) {
      throw refusal(
          "--data",
          folder + " holds the plans of a case file.",
          "Name that case, or give the demonstration another folder.");
    }
  }

  private void serve(LoadFolder load) throws Exception {
    try {
      while (true) {
        Thread.sleep(POLL_MILLIS);
        ServiceReference<?>[] failed =
            services().context().getAllServiceReferences(null, WEB_FAULT);
        if (failed != null && !load.edited()) {
          throw refusal("", String.valueOf(failed[0].getProperty("reason")), "");
        }
        load.refresh(terminal());
      }
    } catch (InterruptedException e) {
      if (!quiet()) {
        terminal().message("Stopping.");
      }
    }
  }

  private void show(Event event) {
    if (!quiet() && (event.kind() == Event.Kind.PLAN || event.kind() == Event.Kind.CHANGE)) {
      terminal().message(event.time().truncatedTo(ChronoUnit.SECONDS) + " " + event.text());
    }
  }

  private static InputException refusal(String flag, String problem, String mend) {
    return new InputException(new Fault(new Place(flag, 0, ""), problem, mend));
  }
}
