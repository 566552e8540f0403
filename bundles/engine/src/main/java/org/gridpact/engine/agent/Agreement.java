package org.gridpact.engine.agent;

import java.util.List;
import java.util.Map;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;

/**
 * The sites' schedules and accounts, before validation.
 *
 * @param bound a proven lower bound on the objective; −∞ if there is none
 */
public record Agreement(
    Map<String, SitePlan> sites,
    Map<String, LinkPlan> links,
    Map<String, Statement> settlement,
    double objective,
    double bound,
    CoordinationLog log,
    List<Insight> insights) {}
