package org.gridpact.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** An OSGi framework with a storage folder of its own, so that any number can run at once. */
public final class RunningFramework implements AutoCloseable {
  private static final long STOP_TIMEOUT_MILLIS = 20_000;

  private final Path storage;
  private final Framework framework;

  /** Starts a framework that holds no bundle yet. */
  public RunningFramework(FrameworkFactory factory, Map<String, String> properties)
      throws IOException, BundleException {
    storage = Files.createTempDirectory("gridpact-");
    Map<String, String> all = new HashMap<>(properties);
    all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    framework = factory.newFramework(all);
    framework.start();
  }

  /** The system bundle's context. */
  public BundleContext context() {
    return framework.getBundleContext();
  }

  /** Installs jars where they lie and starts them; returns a sentence for each that failed. */
  public List<String> start(List<Path> jars) {
    List<String> failures = new ArrayList<>();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      try {
        Bundle bundle = install(jar.toAbsolutePath());
        bundles.add(bundle);
        if (bundle.getSymbolicName() == null) {
          failures.add(
              jar
                  + " is no OSGi bundle, so it adds nothing. Build it with bnd, as examples/vendor does.");
        }
      } catch (BundleException | IOException e) {
        failures.add("cannot install " + jar + ": " + e.getMessage());
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    for (Bundle bundle : bundles) {
      try {
        if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      } catch (BundleException e) {
        failures.add("cannot start " + bundle.getSymbolicName() + ": " + e.getMessage());
      }
    }
    return failures;
  }

  private Bundle install(Path jar) throws BundleException, IOException {
    // A reference: location saves a copy. Its path is never decoded, so it cannot hold # or ?.
    String path = jar.toString();
    return path.contains("#") || path.contains("?")
        ? context().installBundle(jar.toUri().toString(), Files.newInputStream(jar))
        : context().installBundle("reference:file:" + path);
  }

  /** Stops every bundle and deletes the storage. */
  @Override
  public synchronized void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_TIMEOUT_MILLIS);
    } catch (BundleException e) {
      throw new IllegalStateException("The framework did not stop", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      delete(storage.toFile());
    }
  }

  /** Deletes what it can: Windows keeps a loaded native library locked. */
  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
