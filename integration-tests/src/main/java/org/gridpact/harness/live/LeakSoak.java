package org.gridpact.harness.live;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Swaps algorithms and updates bundles under a running scheduler, then looks for what is left. */
public final class LeakSoak {
  /**
   * What outlived its bundle.
   *
   * @param loaders the bundle of each class loader that cannot be collected
   * @param threads those that were not there before the first round
   */
  public record Findings(int rounds, List<String> loaders, List<String> threads) {}

  /** Each round updates the next of these, so that this many rounds reach them all. */
  public static final List<String> BUNDLES =
      List.of(
          "solver.highs",
          "uncertainty.rkde",
          "hedges",
          "runtime",
          "assets",
          "solver.highs",
          "engine",
          "io",
          "solver.ojalgo",
          "connector.mqtt",
          "connector.openems");

  private static final List<String> SWAPS =
      List.of(
          "{'solver': {'type': 'highs'}, 'uncertainty': {'type': 'rkde'}, 'hedge': {'type': 'margin'}}",
          "{'solver': {'type': 'ojalgo'}, 'uncertainty': {'type': 'gamma', 'gamma': 1}, 'hedge': {'type': 'margin'}}",
          "{'solver': {'type': 'conic'}, 'uncertainty': {'type': 'box'}, 'hedge': {'type': 'adjustable'}}");

  private record Old(String bundle, WeakReference<ClassLoader> loader) {}

  private LeakSoak() {}

  /** Each round swaps the strategy, updates a bundle while that run is under way, and plans. */
  public static Findings run(FrameworkKind kind, int rounds, Path folder) throws Exception {
    try (Live live = new Live(kind);
        ServerSocket silent = new ServerSocket(0, 1000, InetAddress.getLoopbackAddress())) {
      live.serve(Harbour.write(folder, ""), folder.resolve("data"), Map.of());
      live.planned();
      hangUpOn(silent, live);
      for (String swap : SWAPS) {
        live.scheduler().changeStrategy(swap.replace('\'', '"'), "soak");
        live.planned();
      }
      List<String> before = threads();
      List<Old> updated = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        String name = "org.gridpact." + BUNDLES.get(round % BUNDLES.size());
        String swap =
            SWAPS.get(
                name.endsWith("ojalgo")
                    ? 1
                    : name.matches(".*(highs|rkde)") ? 0 : round % SWAPS.size());
        Bundle bundle = live.container().bundle(name);
        live.scheduler().changeStrategy(swap.replace('\'', '"'), "soak");
        updated.add(
            new Old(name, new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader())));
        live.container().update(bundle, Product.bundle(name));
        live.scheduler().planNow("soak");
        live.planned();
      }
      return collect(rounds, updated, before);
    }
  }

  /**
   * Has both connectors talk to a server that hangs up on them, so that their threads are at work.
   */
  private static void hangUpOn(ServerSocket server, Live live) throws IOException {
    Thread doorman =
        new Thread(
            () -> {
              while (!server.isClosed()) {
                try {
                  server.accept().close();
                } catch (IOException e) {
                  return;
                }
              }
            },
            "doorman");
    doorman.setDaemon(true);
    doorman.start();
    String address = "://127.0.0.1:" + server.getLocalPort();
    live.container()
        .configure("org.gridpact.connector.mqtt", Map.of("url", "tcp" + address, "sites", "quay"));
    live.container()
        .configure(
            "org.gridpact.connector.openems",
            Map.of("url", "http" + address, "site", "quay", "batteries", "battery=ess0"));
    Live.await("the connectors are up", () -> live.scheduler().dispatch().connectors().size() == 2);
  }

  private static Findings collect(int rounds, List<Old> updated, List<String> before)
      throws InterruptedException {
    Findings findings = new Findings(rounds, List.of(), List.of());
    // Idle pool threads, and classes that wait for a finaliser or a cleaner, take some time to go.
    for (int attempt = 0; attempt < 40; attempt++) {
      System.gc();
      List<String> threads = threads();
      before.forEach(threads::remove);
      findings =
          new Findings(
              rounds,
              updated.stream()
                  .filter(old -> !old.loader().refersTo(null))
                  .map(Old::bundle)
                  .toList(),
              threads);
      if (findings.loaders().isEmpty() && threads.isEmpty()) {
        break;
      }
      Thread.sleep(500);
    }
    return findings;
  }

  /**
   * The live threads' names without their numbers, other than the framework's and the JDK's pools.
   */
  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(thread -> thread.getName().replaceAll("\\d+", ""))
        .filter(
            name ->
                !name.matches(
                    "(Felix|Equinox|Refresh Thread|Framework|Bundle File Closer|SCR |PromiseFactory|ForkJoinPool.commonPool).*"))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
