package org.gridpact.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The service that a launcher calls on its main thread, with the program's arguments. */
@Component(property = "main.thread=true")
public final class Main implements Callable<Integer> {
  private final BundleContext context;
  private final String[] arguments;

  @Activate
  public Main(
      BundleContext context,
      @Reference(service = Object.class, target = "(launcher.arguments=*)")
          Map<String, Object> launcher) {
    this.context = context;
    this.arguments = (String[]) launcher.getOrDefault("launcher.arguments", new String[0]);
  }

  @Override
  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17 when output is redirected.
  public Integer call() {
    // Only the Windows console still wants a code page of its own.
    Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    Terminal terminal =
        new Terminal(
            new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset));
    return new RootCommand(new Services(context), terminal).execute(arguments);
  }
}
