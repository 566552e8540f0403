package org.gridpact.studies;

import java.util.List;
import org.gridpact.api.model.Site;
import org.gridpact.api.report.Document;
import org.gridpact.studies.replay.Verdict;

/** What a reader needs to know to read the findings of a replay. */
final class Notes {
  private static final int MOST_NAMES = 5;

  private Notes() {}

  static Document.Text of(Verdict verdict) {
    String text =
        "The protection holds in a period if the net shortfall is inside the plan's set or, without"
            + " a set, within its reserves. Shares are means over the sites. Unserved energy is the"
            + " shortfall that margin and moves leave: it is bought as imbalance, or lost on an"
            + " island. A margin that is not needed counts as surplus. The price of robustness is"
            + " how much the planned cost exceeds that of a plan without a hedge.";
    List<String> unpriced =
        verdict.sites().stream()
            .map(held -> held.site().site())
            .filter(site -> site.imbalance() == null)
            .map(Site::id)
            .toList();
    if (!unpriced.isEmpty()) {
      text +=
          " Shortage and surplus cost nothing here at %s%s, for want of imbalance prices."
              .formatted(
                  String.join(", ", unpriced.subList(0, Math.min(MOST_NAMES, unpriced.size()))),
                  unpriced.size() > MOST_NAMES ? " and other sites" : "");
    }
    return new Document.Text("How to read it", text);
  }
}
