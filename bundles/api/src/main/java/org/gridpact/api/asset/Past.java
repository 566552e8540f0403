package org.gridpact.api.asset;

import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.plan.AssetPlan;

/**
 * An earlier run, as far as it was followed.
 *
 * @param settings the settings with which that run started
 * @param plan what was planned, or what really happened
 * @param elapsed how many of its periods have passed, at least 1
 */
public record Past(Settings settings, Horizon horizon, AssetPlan plan, int elapsed) {}
