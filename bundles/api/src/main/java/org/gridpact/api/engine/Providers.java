package org.gridpact.api.engine;

import java.util.List;
import java.util.Optional;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.osgi.annotation.versioning.ProviderType;

/** The providers that were installed at one moment. A run uses one snapshot from start to end. */
@ProviderType
public interface Providers {
  /** The names of an extension point's providers, sorted. */
  List<String> types(Class<? extends Provider> point);

  /** The provider with this name, the highest ranked if there are several. It counts as in use. */
  <P extends Provider> Optional<P> find(Class<P> point, String type);

  /** The provider with this name, or an {@link InputException} that lists the installed ones. */
  <P extends Provider> P get(Class<P> point, String type, Place place);

  /** Whether a provider in use has left or been replaced since. Runs then cancel themselves. */
  boolean stale();
}
