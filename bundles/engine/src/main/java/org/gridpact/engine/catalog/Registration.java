package org.gridpact.engine.catalog;

import java.util.List;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Provider;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** One provider's service, which is fetched on first use so that unused ones cost nothing. */
final class Registration {
  private final BundleContext context;
  private final ServiceReference<?> reference;
  private final String type;
  private final List<String> interfaces;
  private volatile @Nullable Object service;
  private volatile boolean gone;

  Registration(BundleContext context, ServiceReference<?> reference) {
    this.context = context;
    this.reference = reference;
    this.type = String.valueOf(reference.getProperty(Provider.TYPE));
    this.interfaces = List.of((String[]) reference.getProperty("objectClass"));
  }

  String type() {
    return type;
  }

  boolean serves(Class<?> point) {
    return interfaces.contains(point.getName());
  }

  boolean outranks(Registration other) {
    return reference.compareTo(other.reference) > 0;
  }

  /** The provider. No lock is held, since fetching it may run the provider's own activation. */
  Object service() {
    Object found = service;
    if (found == null && !gone) {
      found = context.getService(reference);
      service = found;
    }
    if (gone) {
      throw new NoPlanException(
          NoPlanException.Reason.CANCELLED, "The provider '" + type + "' has left.");
    }
    if (found == null) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED,
          "The provider '" + type + "' is installed but failed to start. See the container's log.");
    }
    return found;
  }

  void leave() {
    gone = true;
    service = null;
    try {
      boolean held = true;
      while (held) {
        held = context.ungetService(reference);
      }
    } catch (IllegalStateException stopped) {
      // Our own bundle has stopped, and the framework has released everything that it held.
    }
  }
}
