package org.gridpact.it.commands;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Planner;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Puts a planner in place that works until it is cancelled. */
@Component
public final class Stalling {
  @Activate
  public Stalling(BundleContext context) {
    Object planner =
        Proxy.newProxyInstance(
            Planner.class.getClassLoader(),
            new Class<?>[] {Planner.class},
            (proxy, method, arguments) -> stall((Control) arguments[2]));
    context.registerService(
        Planner.class, (Planner) planner, FrameworkUtil.asDictionary(Map.of("service.ranking", 9)));
  }

  private static Object stall(Control control) {
    control.progress("stalling", Map.of("share", 0.25));
    while (true) {
      control.throwIfCancelled();
      java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
    }
  }
}
