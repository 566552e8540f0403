package org.gridpact.api.model;

import org.gridpact.api.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A piece of equipment or a demand.
 *
 * @param type the name of its component model
 * @param bus where it sits on the site's network; null for the root
 */
public record Asset(String id, String type, @Nullable String bus, Settings settings) {
  public Asset withSettings(Settings changed) {
    return new Asset(id, type, bus, changed);
  }
}
