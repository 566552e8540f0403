package org.gridpact.it.container;

import java.util.Map;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** A component that says what it was configured with, or else its bundle's version. */
@Component(configurationPid = "greeting")
public final class Greeting implements Supplier<String> {
  private final String text;

  @Activate
  public Greeting(org.osgi.framework.BundleContext context, Map<String, Object> properties) {
    text = properties.getOrDefault("text", context.getBundle().getVersion()).toString();
  }

  @Override
  public String get() {
    return text;
  }
}
