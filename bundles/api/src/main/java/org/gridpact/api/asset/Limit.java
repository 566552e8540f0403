package org.gridpact.api.asset;

import org.gridpact.api.Unit;

/**
 * Names a limit in the user's terms.
 *
 * @param setting the key to change, such as {@code commitment.minUpHours}
 * @param unit of the amount by which it may be missed
 * @param where a bus or line; empty if the setting's owner says enough
 * @param wish whether it is something asked of the equipment (a final charge) rather than what the
 *     equipment can do (a rating); an explanation proposes to give up wishes first
 */
public record Limit(String setting, Unit unit, String where, boolean wish) {
  public static Limit rating(String setting, Unit unit) {
    return new Limit(setting, unit, "", false);
  }

  public static Limit wish(String setting, Unit unit) {
    return new Limit(setting, unit, "", true);
  }

  public Limit at(String place) {
    return new Limit(setting, unit, place, wish);
  }
}
