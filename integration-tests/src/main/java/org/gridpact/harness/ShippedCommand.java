package org.gridpact.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the built {@code gridpact} script as a process. */
public final class ShippedCommand {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private ShippedCommand() {}

  /** How a command ended, and what it printed on standard output and standard error. */
  public record Result(int exitCode, String out, String err) {}

  /** Runs a command in a working folder, to its end. Arguments may be paths or numbers. */
  public static Result run(Path folder, Object... arguments) {
    return run(builder(folder, arguments));
  }

  /** Runs a prepared process to its end. */
  public static Result run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("gridpact", ".out");
      Path err = Files.createTempFile("gridpact", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
          throw new IllegalStateException(builder.command() + " did not end");
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Prepares a command, to set its environment or to keep it running. It uses this JVM's Java. */
  public static ProcessBuilder builder(Path folder, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Product.distribution().home().resolve("gridpact").toString());
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }
}
