package org.gridpact.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.gridpact.launcher.Distribution;
import org.gridpact.launcher.RunningFramework;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.util.promise.Deferred;
import org.osgi.util.tracker.ServiceTracker;

/**
 * A real framework in this JVM, running the built bundles. The API, Declarative Services and
 * Configuration Admin packages come from the class path, so a test calls services directly.
 */
public final class Container implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final List<String> SHARED =
      List.of(
          "org.gridpact.api",
          "org.osgi.service.component",
          "org.osgi.util.function",
          "org.osgi.util.promise");

  private final RunningFramework framework;

  private Container(RunningFramework framework) {
    this.framework = framework;
  }

  /** Starts the bundles of the {@code plan} command. */
  public static Container start(FrameworkKind kind) {
    return on(kind).start();
  }

  /** Begins with the bundles of the {@code plan} command, to add or drop some. */
  public static Builder on(FrameworkKind kind) {
    return new Builder(kind);
  }

  /** The system bundle's context. */
  public BundleContext context() {
    return framework.context();
  }

  /** Waits for the best-ranked service of a type. */
  public <T> T service(Class<T> type) {
    return service(type, "(objectClass=*)");
  }

  /** Waits for a service that matches a filter, such as {@code (type=highs)}. */
  public <T> T service(Class<T> type, String filter) {
    String both = "(&(objectClass=" + type.getName() + ")" + filter + ")";
    try {
      ServiceTracker<T, T> tracker =
          new ServiceTracker<>(context(), context().createFilter(both), null);
      tracker.open();
      try {
        if (tracker.waitForService(PATIENCE.toMillis()) == null) {
          throw new IllegalStateException("No service matches " + both);
        }
        return context().getService(tracker.getServiceReference());
      } finally {
        tracker.close();
      }
    } catch (InvalidSyntaxException | InterruptedException e) {
      throw new IllegalStateException("Cannot wait for " + both, e);
    }
  }

  /** The services of a type that are registered now. */
  public <T> List<T> services(Class<T> type) {
    try {
      List<T> services = new ArrayList<>();
      for (ServiceReference<T> reference : context().getServiceReferences(type, null)) {
        services.add(context().getService(reference));
      }
      return services;
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The installed bundle with a symbolic name. */
  public Bundle bundle(String name) {
    return Arrays.stream(context().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not installed"));
  }

  /** Installs and starts a jar: {@link Product#bundle} or {@link TestBundle#build}. */
  public Bundle install(Path jar) throws IOException, BundleException {
    try (InputStream content = Files.newInputStream(jar)) {
      Bundle bundle = context().installBundle(jar.toUri().toString(), content);
      bundle.start();
      return bundle;
    }
  }

  /** Replaces a bundle's content, and waits until the old revision is gone. */
  public void update(Bundle bundle, Path jar) throws IOException, BundleException {
    try (InputStream content = Files.newInputStream(jar)) {
      bundle.update(content);
    }
    refresh();
    bundle.start();
  }

  /** Uninstalls a bundle, and waits until its revision is gone. */
  public void uninstall(Bundle bundle) throws BundleException {
    bundle.uninstall();
    refresh();
  }

  /** Creates or replaces a configuration. Components see it a moment later. */
  public void configure(String pid, Map<String, ?> properties) throws IOException {
    service(ConfigurationAdmin.class)
        .getConfiguration(pid, "?")
        .update(FrameworkUtil.asDictionary(properties));
  }

  private void refresh() throws BundleException {
    Deferred<Boolean> done = new Deferred<>();
    context()
        .getBundle()
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> done.resolve(true));
    try {
      done.getPromise().timeout(PATIENCE.toMillis()).getValue();
    } catch (ReflectiveOperationException | InterruptedException e) {
      throw new BundleException("The refresh did not end", e);
    }
  }

  @Override
  public void close() {
    framework.close();
  }

  /** Chooses bundles by their jar's name, where a final * matches any ending. */
  public static final class Builder {
    private final FrameworkKind kind;
    private final Distribution distribution = Product.distribution();
    private final List<Path> jars = distribution.bundles("plan");
    private final Map<String, String> properties =
        new HashMap<>(distribution.frameworkProperties());

    private Builder(FrameworkKind kind) {
      this.kind = kind;
    }

    /** Adds shipped bundles; {@code "*"} gives those of the {@code serve} command. */
    public Builder with(String... names) {
      distribution.matching(List.of(names)).stream()
          .filter(jar -> !jars.contains(jar))
          .forEach(jars::add);
      return this;
    }

    /** Leaves bundles out. */
    public Builder without(String... names) {
      for (String name : names) {
        jars.removeIf(jar -> Distribution.matches(name, jar));
      }
      return this;
    }

    /** Sets a framework property. */
    public Builder property(String key, String value) {
      properties.put(key, value);
      return this;
    }

    /** Starts the framework; fails if any bundle does not start. */
    public Container start() {
      without(SHARED.toArray(String[]::new));
      try {
        properties.merge(
            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, sharedPackages(), (a, b) -> a + "," + b);
        // Felix would otherwise let bundles see the tests' class path, and hide a missing import.
        properties.put("felix.bootdelegation.implicit", "false");
        RunningFramework framework = new RunningFramework(kind.factory(), properties);
        List<String> failures = framework.start(jars);
        if (!failures.isEmpty()) {
          framework.close();
          throw new IllegalStateException(String.join("\n", failures));
        }
        return new Container(framework);
      } catch (IOException | BundleException | ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot start " + kind, e);
      }
    }

    private String sharedPackages() throws IOException {
      List<String> packages = new ArrayList<>(List.of("org.osgi.service.cm;version=1.6.1"));
      if (kind == FrameworkKind.FELIX) {
        // Equinox has this built in; a Felix container adds a log bundle.
        packages.add("org.osgi.service.log;version=1.5");
      }
      for (Path shared : distribution.matching(SHARED)) {
        try (JarFile jar = new JarFile(shared.toFile())) {
          String exports = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
          if (exports != null) {
            packages.add(exports);
          }
        }
      }
      return String.join(",", packages);
    }
  }
}
