package org.gridpact.api.engine;

import java.util.Map;
import org.gridpact.api.Provider;
import org.osgi.annotation.versioning.ProviderType;

/** Service: tracks the installed providers. */
@ProviderType
public interface Catalog {
  /** Every extension point, by the word for it in help and messages. */
  Map<String, Class<? extends Provider>> points();

  /** Hold it no longer than a run, or a removed bundle cannot be collected. */
  Providers snapshot();

  /** Calls the listener, which must be quick, whenever a provider comes or goes, until closed. */
  AutoCloseable watch(Runnable listener);
}
