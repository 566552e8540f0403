package org.gridpact.engine.audit;

import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.HedgeAudit;

/** The sites' protection, as the hedge's audit sees it. */
record HedgeCheck(
    Settings settings,
    Horizon horizon,
    List<AuditedSite> sites,
    double tolerance,
    SolverSession solver,
    List<String> faults)
    implements HedgeAudit {
  @Override
  public void fail(String site, String what) {
    faults.add(site + ": " + what + (what.endsWith(".") ? "" : "."));
  }
}
