package org.gridpact.api.uncertainty;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.SolverSession;
import org.osgi.annotation.versioning.ProviderType;

/** Planned sites whose protection is to be rechecked: all of a case, or the one that is local. */
@ProviderType
public interface HedgeAudit {
  /**
   * One planned site.
   *
   * @param flexibility by asset id, in constants, as the assets' audits state it
   */
  record AuditedSite(Exposure exposure, Map<String, Flexibility> flexibility, SitePlan plan) {}

  Settings settings();

  Horizon horizon();

  List<AuditedSite> sites();

  /** The slack that rounding may take on a power in kW. */
  double tolerance();

  /** For side programs that have no closed form, such as the extremes of a vendor's set. */
  SolverSession solver();

  /** Records a fault. */
  void fail(String site, String what);
}
