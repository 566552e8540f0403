package org.gridpact.it.trading;

import java.util.List;
import java.util.Optional;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.engine.Providers;
import org.gridpact.it.planning.Planning;

/** The installed providers, with a test's own in place of all of one extension point's. */
record With<T extends Provider>(Class<T> replaced, T own, Providers installed)
    implements Providers {
  With(Class<T> replaced, T own) {
    this(replaced, own, Planning.providers());
  }

  @Override
  public List<String> types(Class<? extends Provider> point) {
    return point == replaced ? List.of("own") : installed.types(point);
  }

  @Override
  public <P extends Provider> Optional<P> find(Class<P> point, String type) {
    return point == replaced ? Optional.of(point.cast(own)) : installed.find(point, type);
  }

  @Override
  public <P extends Provider> P get(Class<P> point, String type, Place place) {
    return point == replaced ? point.cast(own) : installed.get(point, type, place);
  }

  @Override
  public boolean stale() {
    return false;
  }
}
