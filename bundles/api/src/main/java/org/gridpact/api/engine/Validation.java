package org.gridpact.api.engine;

import java.util.List;
import org.gridpact.api.uncertainty.HedgeAudit;

/**
 * What rechecking a plan found.
 *
 * @param faults one sentence each; empty if the plan is valid
 * @param sites each local site's errors, set and room to move, for replaying the plan
 */
public record Validation(List<String> faults, List<HedgeAudit.AuditedSite> sites) {}
