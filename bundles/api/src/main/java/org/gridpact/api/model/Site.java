package org.gridpact.api.model;

import java.util.List;
import org.gridpact.api.Place;
import org.jspecify.annotations.Nullable;

/**
 * A microgrid or distribution network with one owner.
 *
 * @param network its network model; without one it is a single bus
 * @param remote whether it runs on another machine, so that only its id is known here
 */
public record Site(
    String id,
    List<Asset> assets,
    @Nullable Choice network,
    @Nullable Imbalance imbalance,
    boolean remote,
    Place place) {
  public Site {
    assets = List.copyOf(assets);
  }

  public Site withAssets(List<Asset> changed) {
    return new Site(id, changed, network, imbalance, remote, place);
  }
}
