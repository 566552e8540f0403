package org.gridpact.support.runtime;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gridpact.api.InputException;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * Registers the connector that a configuration describes. Declarative Services would copy the whole
 * configuration, password included, into the service's properties; and a configuration that is
 * wrong would show only in the log.
 */
public final class ConnectorService {
  private final Connector connector;
  private final ServiceRegistration<Connector> registration;

  /** Registers what the factory makes, or else a connector that reports why it made none. */
  public ConnectorService(BundleContext context, String name, Supplier<Connector> factory) {
    Connector made;
    try {
      made = factory.get();
    } catch (InputException | IllegalArgumentException e) {
      made = new Misconfigured(name, String.valueOf(e.getMessage()));
    }
    connector = made;
    registration =
        context.registerService(
            Connector.class, made, FrameworkUtil.asDictionary(Map.of("service.description", name)));
  }

  /** Lets dispatch hand back its sites, then closes the connector. */
  public void close() throws Exception {
    registration.unregister();
    if (connector instanceof AutoCloseable closeable) {
      closeable.close();
    }
  }

  private record Misconfigured(String name, String problem) implements Connector {
    @Override
    public Set<String> sites() {
      return Set.of();
    }

    @Override
    public List<Measurement> measure() throws IOException {
      throw new IOException(problem);
    }

    @Override
    public List<String> control(Orders orders) throws IOException {
      throw new IOException(problem);
    }

    @Override
    public void release(String site, String reason) {}
  }
}
