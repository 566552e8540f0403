package org.gridpact.engine.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.gridpact.api.Provider;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Settlement;
import org.gridpact.api.coordination.Transport;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.program.Solver;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/** Follows the service registry for every extension point. */
@Component(service = Catalog.class, immediate = true)
public final class ServiceCatalog implements Catalog {
  private final Map<String, Class<? extends Provider>> points = new LinkedHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final BundleContext context;
  private final ServiceTracker<Object, Registration> tracker;
  private volatile List<Registration> installed = List.of();

  @Activate
  public ServiceCatalog(BundleContext context) throws InvalidSyntaxException {
    this.context = context;
    points.put("asset", ComponentModel.class);
    points.put("network", NetworkModel.class);
    points.put(Strategy.Part.FORECASTER.key(), Forecaster.class);
    points.put(Strategy.Part.UNCERTAINTY.key(), UncertaintySet.class);
    points.put(Strategy.Part.HEDGE.key(), Hedge.class);
    points.put(Strategy.Part.COORDINATOR.key(), Coordinator.class);
    points.put(Strategy.Part.SOLVER.key(), Solver.class);
    points.put(Strategy.Part.SETTLEMENT.key(), Settlement.class);
    points.put("transport", Transport.class);
    StringBuilder filter = new StringBuilder("(&(" + Provider.TYPE + "=*)(|");
    for (Class<?> point : points.values()) {
      filter.append("(objectClass=").append(point.getName()).append(')');
    }
    tracker = new ServiceTracker<>(context, context.createFilter(filter + "))"), new Follower());
    tracker.open();
  }

  @Deactivate
  void close() {
    listeners.clear();
    tracker.close();
  }

  @Override
  public Map<String, Class<? extends Provider>> points() {
    return Collections.unmodifiableMap(points);
  }

  @Override
  public Providers snapshot() {
    return new Snapshot(() -> installed, points);
  }

  @Override
  public AutoCloseable watch(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  private void change(Consumer<List<Registration>> edit) {
    synchronized (this) {
      List<Registration> changed = new ArrayList<>(installed);
      edit.accept(changed);
      installed = changed;
    }
    listeners.forEach(Runnable::run);
  }

  private final class Follower implements ServiceTrackerCustomizer<Object, Registration> {
    @Override
    public Registration addingService(ServiceReference<Object> reference) {
      Registration registration = new Registration(context, reference);
      change(list -> list.add(registration));
      return registration;
    }

    @Override
    public void modifiedService(ServiceReference<Object> reference, Registration registration) {
      // A new ranking may put another provider first.
      change(list -> {});
    }

    @Override
    public void removedService(ServiceReference<Object> reference, Registration registration) {
      registration.leave();
      change(list -> list.remove(registration));
    }
  }
}
