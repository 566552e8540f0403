package org.gridpact.harness.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpact.harness.ShippedCommand;

/** {@code gridpact serve --shell} as a process, typed into as an operator would. */
public final class Served implements AutoCloseable {
  private final Process process;
  private final Writer keyboard;
  private final Thread reader;
  private final List<String> screen = new CopyOnWriteArrayList<>();
  private int read;

  /** Starts serving a case, with {@code data} in the folder as its data folder. */
  public Served(Path folder, Path caseFile) throws IOException {
    this(serve(folder, caseFile));
  }

  private static ProcessBuilder serve(Path folder, Path caseFile) throws IOException {
    ProcessBuilder builder =
        ShippedCommand.builder(folder, "serve", caseFile, "--data", "data", "--port", 0, "--shell");
    // A killed process cannot clear up its temporary files.
    builder
        .environment()
        .put(
            "GRIDPACT_JAVA_OPTS",
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    return builder;
  }

  /** Starts any container that has a shell on its standard input. */
  public Served(ProcessBuilder builder) throws IOException {
    process = builder.redirectErrorStream(true).start();
    keyboard = process.outputWriter(UTF_8);
    reader = new Thread(this::copy, "screen");
    reader.start();
  }

  private void copy() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      lines.lines().forEach(line -> screen.add(line + "\n"));
    } catch (IOException | UncheckedIOException e) {
      screen.add("The output broke off: " + e + "\n");
    }
  }

  /** Types a line. */
  public Served type(String line) throws IOException {
    keyboard.write(line + "\n");
    keyboard.flush();
    return this;
  }

  /** Waits for output that matches, after the last that did. */
  public MatchResult expect(String regex) {
    Pattern pattern = Pattern.compile(regex);
    try {
      Live.await(regex, () -> pattern.matcher(screen()).find(read) || !reader.isAlive());
    } catch (IllegalStateException e) {
      throw new IllegalStateException(e.getMessage() + " in:\n" + screen(), e);
    }
    Matcher matcher = pattern.matcher(screen());
    if (!matcher.find(read)) {
      throw new IllegalStateException("It ended before " + regex + ":\n" + screen());
    }
    read = matcher.end();
    return matcher.toMatchResult();
  }

  /** Types a line again and again, for up to three minutes, until output matches. */
  public MatchResult poll(String line, String regex) throws IOException, InterruptedException {
    Pattern pattern = Pattern.compile(regex);
    for (int tries = 0; tries < 360 && !pattern.matcher(screen()).find(read); tries++) {
      type(line);
      Thread.sleep(500);
    }
    return expect(regex);
  }

  /** All that it has printed. */
  public String screen() {
    return String.join("", screen);
  }

  /** Sends SIGKILL, and reads what it had printed by then. */
  @Override
  public void close() throws InterruptedException {
    // The handle's method, unlike the process's, leaves the pipes open.
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    process.waitFor();
    reader.join();
  }
}
