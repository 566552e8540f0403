package org.gridpact.cli.serve;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.gridpact.cli.Services;
import org.gridpact.cli.Terminal;

/** Runs the lines of standard input as Gogo commands. The end of input ends only the console. */
final class Console {
  private Console() {}

  static void start(Services services, Terminal terminal) {
    CommandProcessor processor = services.get(CommandProcessor.class);
    Thread thread = new Thread(() -> read(processor, terminal), "gridpact-console");
    thread.setDaemon(true);
    thread.start();
  }

  private static void read(CommandProcessor processor, Terminal terminal) {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
    // Gogo points System.out at the session, so the session must not write to System.out.
    CommandSession session =
        processor.createSession(
            InputStream.nullInputStream(),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    try {
      session.put("SCOPE", "gridpact:*");
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        execute(session, line, terminal);
      }
    } catch (IOException e) {
      terminal.warn("The shell has ended: " + e.getMessage());
    }
  }

  private static void execute(CommandSession session, String line, Terminal terminal) {
    try {
      Object result = session.execute(line);
      if (result != null) {
        terminal.print(session.format(result, Converter.INSPECT).toString());
      }
    } catch (Exception e) {
      terminal.message(Objects.toString(e.getMessage(), String.valueOf(e.getCause())));
    }
  }
}
