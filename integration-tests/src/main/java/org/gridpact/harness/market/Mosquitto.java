package org.gridpact.harness.market;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** A Mosquitto broker of one's own, on a free loopback port. */
public final class Mosquitto implements AutoCloseable {
  private final Path folder;
  private final int port;
  private Process process;

  /**
   * Starts one.
   *
   * @param folder for its configuration and log
   * @param configuration the lines that follow its listener's
   */
  public Mosquitto(Path folder, String configuration) throws IOException, InterruptedException {
    this.folder = folder;
    port = freePort();
    // Started by root, it would change to a user who cannot read the folder.
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        "user %s\nset_tcp_nodelay true\nlistener %d 127.0.0.1\n%s\n"
            .formatted(System.getProperty("user.name"), port, configuration));
    process = start(folder, port);
  }

  /** The program of that name on the path or in {@code /usr/sbin}, if it is installed. */
  public static Optional<Path> program(String name) {
    String path = Objects.toString(System.getenv("PATH"), "") + File.pathSeparator + "/usr/sbin";
    return Arrays.stream(path.split(File.pathSeparator))
        .map(each -> Path.of(each, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static Process start(Path folder, int port) throws IOException, InterruptedException {
    Path log = folder.resolve("mosquitto.log");
    Process started =
        new ProcessBuilder(
                program("mosquitto").orElseThrow().toString(),
                "-c",
                folder.resolve("mosquitto.conf").toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    for (int tries = 0; tries < 300 && started.isAlive(); tries++) {
      try {
        new Socket(InetAddress.getLoopbackAddress(), port).close();
        return started;
      } catch (IOException notYet) {
        Thread.sleep(100);
      }
    }
    started.destroyForcibly();
    throw new IOException("Mosquitto did not start: " + Files.readString(log));
  }

  public int port() {
    return port;
  }

  /** The processor time that it has used. */
  public Duration work() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** Kills it, and starts it again after a pause. What was under way is lost. */
  public void restart(Duration pause) throws IOException, InterruptedException {
    close();
    Thread.sleep(pause.toMillis());
    process = start(folder, port);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
