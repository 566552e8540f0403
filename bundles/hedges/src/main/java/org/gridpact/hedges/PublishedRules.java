package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Rule;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.support.uncertainty.Room;

/**
 * A site's rules as its plan states them, once they are known to fit the site.
 *
 * @param assets those that have a rule
 */
record PublishedRules(List<Moving> assets, Rule shortage, Rule surplus) {
  /** An asset with its rule, its schedule and the room that this leaves. */
  record Moving(String id, Rule rule, double[] scheduledKw, Room room) {
    String name() {
      return "the rule of \"" + id + "\" ";
    }
  }

  /**
   * Checks the rules' form, and that their limits are within each asset's room, so that no error of
   * any size takes it beyond. Empty if the rules cannot be checked further.
   */
  static Optional<PublishedRules> check(
      HedgeAudit.AuditedSite site, int periods, boolean memory, Findings findings) {
    Protection protection = site.plan().protection();
    Rule shortage = protection.siteRules().get(SiteRules.SHORTAGE);
    Rule surplus = protection.siteRules().get(SiteRules.SURPLUS);
    List<String> remembered =
        memory ? site.exposure().errors().stream().map(ErrorSource::asset).toList() : List.of();
    if (shortage == null
        || surplus == null
        || !site.flexibility().keySet().containsAll(protection.rules().keySet())
        || !Stream.of(protection.rules(), protection.siteRules())
            .flatMap(rules -> rules.values().stream())
            .allMatch(rule -> wellFormed(rule, periods, remembered))) {
      findings.fail(
          "its real-time rules are missing, or do not fit its assets, periods and errors");
      return Optional.empty();
    }
    List<Moving> assets = new ArrayList<>();
    for (Map.Entry<String, Flexibility> offer : site.flexibility().entrySet()) {
      String id = offer.getKey();
      Room room = Room.of(offer.getValue());
      Rule rule = protection.rules().get(id);
      if (rule == null) {
        for (Room.Tie tie : room.ties()) {
          findings.atMostZero(-tie.room(), tie.last(), "\"" + id + "\" breaks a coupling");
        }
        continue;
      }
      double[] kw = Objects.requireNonNull(site.plan().assets().get(id)).powerKw();
      Moving asset = new Moving(id, rule, kw, room);
      for (int t = 0; t < periods; t++) {
        double upKw = rule.maxKw()[t] - kw[t];
        double downKw = kw[t] - rule.minKw()[t];
        findings.atMostZero(upKw - room.upKw()[t], t, asset.name() + "passes its upward room");
        findings.atMostZero(
            downKw - room.downKw()[t], t, asset.name() + "passes its downward room");
        findings.atMostZero(-upKw - downKw, t, asset.name() + "has its limits crossed");
      }
      assets.add(asset);
    }
    return Optional.of(new PublishedRules(assets, shortage, surplus));
  }

  private static boolean wellFormed(Rule rule, int periods, List<String> remembered) {
    boolean fits =
        remembered.containsAll(rule.memory().keySet())
            && Stream.of(rule.setPointKw(), rule.responsePerKw(), rule.minKw(), rule.maxKw())
                .allMatch(values -> values.length == periods && finite(values));
    for (double[][] slopes : rule.memory().values()) {
      // A longer row would answer an error that has not happened yet.
      fits &=
          slopes.length == periods
              && IntStream.range(0, periods)
                  .allMatch(t -> slopes[t].length <= t + 1 && finite(slopes[t]));
    }
    return fits;
  }

  private static boolean finite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
