package org.gridpact.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Starts the bundles that a command needs and runs the command on the main thread.
 *
 * <p>It meets the command line bundle as bnd's launcher would: the arguments are the property
 * {@code launcher.arguments} of a service, and the command is the {@link Callable} service marked
 * {@code main.thread}. Ctrl-C interrupts that thread.
 */
public final class Launcher {
  private static final int FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final long CANCEL_TIMEOUT_SECONDS = 10;

  private Launcher() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    int code;
    try {
      code = run(arguments);
    } catch (Exception | ServiceConfigurationError e) {
      System.err.println("gridpact: the container failed: " + e);
      code = FAULT;
    }
    System.exit(code);
  }

  private static int run(String[] arguments) throws Exception {
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Distribution distribution = new Distribution(jar.resolve("../..").normalize());
    List<Path> jars = distribution.bundles(arguments.length == 0 ? "" : arguments[0]);
    try {
      jars.addAll(extensions(distribution));
    } catch (IOException e) {
      System.err.println("gridpact: " + e.getMessage());
      return BAD_INPUT;
    }

    FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class).iterator().next();
    RunningFramework framework = new RunningFramework(factory, distribution.frameworkProperties());
    CountDownLatch finished = new CountDownLatch(1);
    Thread main = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, finished, framework)));
    try {
      for (String failure : framework.start(jars)) {
        System.err.println("gridpact: warning: " + failure);
      }
      return call(framework.context(), arguments);
    } finally {
      finished.countDown();
    }
  }

  /** Users' own bundles: the folder {@code extensions}, then what GRIDPACT_BUNDLES lists. */
  private static List<Path> extensions(Distribution distribution) throws IOException {
    List<Path> jars =
        new ArrayList<>(Distribution.jarsIn(distribution.home().resolve("extensions")));
    String listed = System.getenv("GRIDPACT_BUNDLES");
    for (String entry : (listed == null ? "" : listed).split(File.pathSeparator)) {
      if (entry.isEmpty()) {
        continue;
      }
      Path path = Path.of(entry);
      if (!Files.exists(path)) {
        throw new IOException(
            "GRIDPACT_BUNDLES names " + entry + ", which does not exist. Name jars or folders.");
      }
      jars.addAll(Files.isDirectory(path) ? Distribution.jarsIn(path) : List.of(path));
    }
    return jars;
  }

  private static int call(BundleContext context, String[] arguments) throws Exception {
    context.registerService(
        Object.class,
        new Object(),
        FrameworkUtil.asDictionary(Map.of("launcher.arguments", arguments)));
    ServiceReference<?>[] found =
        context.getServiceReferences(Callable.class.getName(), "(main.thread=true)");
    if (found != null && context.getService(found[0]) instanceof Callable<?> command) {
      return (Integer) command.call();
    }
    System.err.println("gridpact: the bundle org.gridpact.cli is missing or did not start.");
    return FAULT;
  }

  private static void stop(Thread main, CountDownLatch finished, RunningFramework framework) {
    try {
      if (finished.getCount() > 0) {
        main.interrupt();
        finished.await(CANCEL_TIMEOUT_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      framework.close();
    }
  }
}
