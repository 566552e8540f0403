package org.gridpact.cli;

import java.time.Duration;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Finds the container's services for a command. They stay in use until the container stops. */
public final class Services {
  private final BundleContext context;

  Services(BundleContext context) {
    this.context = context;
  }

  /** The command line bundle's context. */
  public BundleContext context() {
    return context;
  }

  /** The best-ranked service of a type. If there is none, the command ends with a message. */
  public <T> T get(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new MissingException(type);
    }
    return service;
  }

  /** As {@link #get}, for a service that appears only once it is configured. */
  public <T> T await(Class<T> type, Duration patience) throws InterruptedException {
    ServiceTracker<T, T> tracker = new ServiceTracker<>(context, type, null);
    tracker.open();
    try {
      tracker.waitForService(patience.toMillis());
      return get(type);
    } finally {
      tracker.close();
    }
  }

  /** The providers that are installed now. */
  public Providers providers() {
    return get(Catalog.class).snapshot();
  }

  /** No bundle provides a service that the command needs. */
  static final class MissingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MissingException(Class<?> type) {
      super(
          "gridpact: This command needs the service "
              + type.getName()
              + ", and no running bundle provides it. Put its bundle back in the folder bundles,"
              + " and check that conf/container.properties names it.");
    }
  }
}
