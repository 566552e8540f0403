package org.gridpact.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.gridpact.api.Control;
import org.gridpact.api.coordination.Participant;
import org.gridpact.api.coordination.Transport;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.market.Markets;
import org.gridpact.harness.market.Mosquitto;

/**
 * Fleets whose every site is an agent with its own connection to Mosquitto. The agents are threads
 * of this process, which holds far more of them than it would hold processes. So it tells the
 * processor time of each party: on machines of their own, agents work side by side, while the
 * coordinator's and the broker's work add up. The property {@code agents} lists the fleets' sizes.
 */
final class MarketBenchmark implements Benchmark {
  @Override
  public void run(Figures figures) throws Exception {
    if (Mosquitto.program("mosquitto").isEmpty()) {
      figures.add("Not measured: Mosquitto is not installed", Double.NaN, "");
      return;
    }
    Path folder = Files.createTempDirectory("gridpact-market");
    try (Mosquitto broker =
            new Mosquitto(folder, "allow_anonymous true\nmax_queued_messages 10000");
        Container container = Container.start(FrameworkKind.EQUINOX)) {
      container.configure(
          "org.gridpact.coordination.mqtt",
          Map.of("url", "tcp://127.0.0.1:" + broker.port(), "timeoutSeconds", 300));
      container.service(Transport.class, "(url=*)");
      Market market = new Market(container, broker, folder);
      market.run(8, "aladin");
      for (String size : System.getProperty("agents", "4,16,64").split(",", -1)) {
        for (String coordinator : List.of("aladin", "admm")) {
          String name = size + " agents, " + coordinator + ": ";
          market
              .run(Integer.parseInt(size), coordinator)
              .forEach((unit, value) -> figures.add(name + unit, value, ""));
        }
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private record Market(Container container, Mosquitto broker, Path folder) {
    Map<String, Double> run(int sites, String coordinator) throws Exception {
      Providers providers = container.service(Catalog.class).snapshot();
      String strategy =
          "{\"coordinator\": {\"type\": \"%s\", \"timeLimitSeconds\": 3600}}"
              .formatted(coordinator);
      Case whole =
          container
              .service(CaseReader.class)
              .openConfined(MadeCases.fleet(sites, 24), "fleet", folder)
              .read(providers, ReadOptions.DEFAULT.withStrategy(strategy));
      Participant participant = container.service(Participant.class);
      ExecutorService threads = Executors.newCachedThreadPool();
      try {
        Duration brokerBefore = broker.work();
        double processBefore = processSeconds();
        List<Future<Plan>> agents =
            whole.sites().stream()
                .map(
                    site ->
                        threads.submit(
                            () ->
                                participant.takePart(
                                    Markets.of(whole, site.id()),
                                    Duration.ofMinutes(10),
                                    providers,
                                    Control.NONE)))
                .toList();
        Watch watch = new Watch();
        long start = System.nanoTime();
        Plan plan =
            container.service(Planner.class).plan(Markets.linksOnly(whole), providers, watch);
        double seconds = (System.nanoTime() - start) / 1e9;
        double own = watch.seconds();
        for (Future<Plan> agent : agents) {
          if (agent.get().status() != Plan.Status.OPTIMAL) {
            throw new IllegalStateException(
                "An agent did not reach the optimum: " + plan.warnings());
          }
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("rounds", (double) plan.coordination().rounds());
        figures.put("MB", plan.coordination().bytes() / 1e6);
        figures.put("seconds on this machine", seconds);
        figures.put(
            "processor seconds of one agent", (processSeconds() - processBefore - own) / sites);
        figures.put("processor seconds of the coordinator", own);
        figures.put(
            "processor seconds of the broker", broker.work().minus(brokerBefore).toMillis() / 1e3);
        return figures;
      } finally {
        threads.shutdownNow();
      }
    }

    private static double processSeconds() {
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }
  }

  /** Times the coordinator's two threads. The one that reads messages ends with the run. */
  private static final class Watch implements Control {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final long before = threads.getCurrentThreadCpuTime();
    private long readerId;
    private long reading;

    @Override
    public void progress(String stage, Map<String, Double> figures) {
      if (readerId == 0) {
        readerId =
            Arrays.stream(threads.dumpAllThreads(false, false, 0))
                .filter(info -> info.getThreadName().equals("gridpact-coordinator"))
                .findAny()
                .map(info -> info.getThreadId())
                .orElse(0L);
      } else {
        reading = Math.max(reading, threads.getThreadCpuTime(readerId));
      }
    }

    double seconds() {
      return (threads.getCurrentThreadCpuTime() - before + reading) / 1e9;
    }
  }
}
