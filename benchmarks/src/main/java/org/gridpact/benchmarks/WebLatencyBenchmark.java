package org.gridpact.benchmarks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.harness.ShippedCommand;

/**
 * Fifty clients read the demonstration's plan over loopback, while the server is idle and while it
 * solves. The two take turns, so that other load on the machine meets both alike.
 */
final class WebLatencyBenchmark implements Benchmark {
  private static final int CLIENTS = 50;
  private static final int TURNS = 3;
  private static final Duration TURN = Duration.ofSeconds(4);

  private final AtomicInteger errors = new AtomicInteger();
  private int port;

  @Override
  public void run(Figures figures) throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path folder = Files.createTempDirectory("gridpact-web");
    ProcessBuilder serve = ShippedCommand.builder(folder, "serve", "--port", port);
    serve.environment().put("GRIDPACT_TOKEN", "benchmark");
    Process server =
        serve.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try {
      awaitIdle();
      read(0, true);
      read(0, false);
      errors.set(0);
      compare(figures, "each reading without a pause", 0);
      compare(figures, "each pausing 100 ms", 100);
      figures.add("Requests that failed", errors.get(), "");
    } finally {
      server.destroy();
      server.waitFor();
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private void compare(Figures figures, String how, int pauseMillis) throws Exception {
    List<Double> idle = new ArrayList<>();
    List<Double> solving = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      idle.addAll(read(pauseMillis, false));
      solving.addAll(read(pauseMillis, true));
    }
    figures.compare("99th percentile during solves, " + how, p99(solving), "idle", p99(idle), "ms");
    double seconds = TURNS * TURN.toSeconds();
    figures.compare(
        "Plans read during solves, " + how,
        solving.size() / seconds,
        "idle",
        idle.size() / seconds,
        "/s");
  }

  private static double p99(List<Double> millis) {
    return millis.stream().sorted().toList().get((int) (0.99 * millis.size()));
  }

  /** The milliseconds that each read of one turn took. */
  private List<Double> read(int pauseMillis, boolean solving) throws Exception {
    awaitIdle();
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try (Client operator = new Client(port)) {
      long end = System.nanoTime() + TURN.toNanos();
      List<Future<List<Double>>> clients =
          IntStream.range(0, CLIENTS)
              .mapToObj(i -> threads.submit(reader(i, pauseMillis, end)))
              .toList();
      while (solving && System.nanoTime() < end) {
        if (!operator.send("GET", "status").contains("\"planning\"")) {
          operator.send("POST", "runs");
        }
        Thread.sleep(20);
      }
      List<Double> millis = new ArrayList<>();
      for (Future<List<Double>> client : clients) {
        millis.addAll(client.get());
      }
      return millis;
    } finally {
      threads.shutdownNow();
    }
  }

  private Callable<List<Double>> reader(int index, int pauseMillis, long end) {
    return () -> {
      List<Double> millis = new ArrayList<>();
      Thread.sleep((long) pauseMillis * index / CLIENTS);
      try (Client client = new Client(port)) {
        for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
          if (!client.send("GET", "plan").contains("\"objective\"")) {
            errors.incrementAndGet();
          }
          millis.add((System.nanoTime() - start) / 1e6);
          TimeUnit.MILLISECONDS.sleep(pauseMillis);
        }
      } catch (IOException e) {
        errors.incrementAndGet();
      }
      return millis;
    };
  }

  private void awaitIdle() throws IOException, InterruptedException {
    IOException last = new IOException("The server made no plan.");
    for (int tries = 0; tries < 1200; tries++) {
      try (Client client = new Client(port)) {
        if (client.send("GET", "status").contains("\"ready\"")) {
          return;
        }
      } catch (IOException notYet) {
        last = notYet;
      }
      Thread.sleep(100);
    }
    throw last;
  }

  /** One kept connection. The JDK's client would queue all fifty behind a thread of its own. */
  private static final class Client implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;

    Client(int port) throws IOException {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
      socket.setSoTimeout(30_000);
      in = new BufferedInputStream(socket.getInputStream());
    }

    String send(String method, String route) throws IOException {
      String request =
          method
              + " /api/v1/"
              + route
              + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer benchmark\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      String status = line();
      int length = 0;
      for (String header = line(); !header.isEmpty(); header = line()) {
        if (header.startsWith("Content-Length: ")) {
          length = Integer.parseInt(header.substring("Content-Length: ".length()));
        }
      }
      byte[] body = in.readNBytes(length);
      if (!status.startsWith("HTTP/1.1 20") || body.length < length) {
        throw new IOException(status);
      }
      return new String(body, StandardCharsets.ISO_8859_1);
    }

    private String line() throws IOException {
      StringBuilder line = new StringBuilder();
      for (int c = in.read(); c != '\n'; c = in.read()) {
        if (c < 0) {
          throw new IOException("The server closed the connection.");
        }
        line.append((char) c);
      }
      return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }
}
