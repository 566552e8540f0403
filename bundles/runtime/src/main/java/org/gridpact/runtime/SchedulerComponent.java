package org.gridpact.runtime;

import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.runtime.Connector;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.common.Tuning;
import org.gridpact.runtime.cycle.LiveScheduler;
import org.gridpact.runtime.cycle.Toolbox;
import org.gridpact.runtime.store.StoreException;
import org.gridpact.support.runtime.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Runs a scheduler while it is configured. Every reference is optional and dynamic, so that no
 * other bundle's coming or going interrupts dispatch.
 */
@Component(
    configurationPid = Names.RUNTIME_PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    service = {},
    immediate = true)
public final class SchedulerComponent {
  private final List<Connector> connectors = new ArrayList<>();
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private @Nullable ServiceRegistration<Fault> fault;
  private @Nullable Toolbox tools;
  private @Nullable ConfigurationAdmin admin;
  private @Nullable Path dataFolder;
  private @Nullable LiveScheduler scheduler;

  /** A simulation may bring its own time. */
  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY,
      target = "(gridpact.clock=true)")
  private volatile @Nullable InstantSource clock;

  /** A configuration that is wrong leaves a running scheduler as it is. */
  @Activate
  @Modified
  synchronized void configure(BundleContext context, Map<String, Object> properties) {
    clearFault();
    try {
      Tuning tuning = Tuning.of(properties);
      if (scheduler != null && tuning.dataFolder().equals(dataFolder)) {
        scheduler.tune(tuning);
      } else {
        LiveScheduler opened = new LiveScheduler(tuning, this::now);
        deactivate();
        dataFolder = tuning.dataFolder();
        start(context, opened);
      }
    } catch (InputException | StoreException e) {
      String problem = Surroundings.explain(e);
      Surroundings.warn(problem);
      fault =
          context.registerService(
              Fault.class,
              new Fault(Place.NOWHERE, problem, ""),
              FrameworkUtil.asDictionary(Map.of("service.pid", Names.RUNTIME_PID)));
    }
  }

  private void start(BundleContext context, LiveScheduler opened) {
    scheduler = opened;
    ConfigurationListener listener =
        event ->
            opened.configurationChanged(
                event.getPid(), event.getType() == ConfigurationEvent.CM_DELETED);
    registrations.add(context.registerService(ConfigurationListener.class, listener, null));
    opened.use(tools);
    opened.mirrorIn(admin);
    opened.start();
    connectors.forEach(opened::add);
    registrations.add(context.registerService(Scheduler.class, opened, null));
  }

  private Instant now() {
    InstantSource source = clock;
    return source == null ? Instant.now() : source.instant();
  }

  @Deactivate
  synchronized void deactivate() {
    clearFault();
    registrations.forEach(ServiceRegistration::unregister);
    registrations.clear();
    if (scheduler != null) {
      scheduler.close();
      scheduler = null;
    }
  }

  private void clearFault() {
    if (fault != null) {
      fault.unregister();
      fault = null;
    }
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  synchronized void setToolbox(Toolbox service) {
    use(service);
  }

  synchronized void unsetToolbox(Toolbox service) {
    if (service.equals(tools)) {
      use(null);
    }
  }

  private void use(@Nullable Toolbox service) {
    tools = service;
    if (scheduler != null) {
      scheduler.use(service);
    }
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  synchronized void setAdmin(ConfigurationAdmin service) {
    mirrorIn(service);
  }

  synchronized void unsetAdmin(ConfigurationAdmin service) {
    if (service.equals(admin)) {
      mirrorIn(null);
    }
  }

  private void mirrorIn(@Nullable ConfigurationAdmin service) {
    admin = service;
    if (scheduler != null) {
      scheduler.mirrorIn(service);
    }
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addConnector(Connector connector) {
    connectors.add(connector);
    if (scheduler != null) {
      scheduler.add(connector);
    }
  }

  synchronized void removeConnector(Connector connector) {
    connectors.remove(connector);
    if (scheduler != null) {
      scheduler.remove(connector);
    }
  }
}
