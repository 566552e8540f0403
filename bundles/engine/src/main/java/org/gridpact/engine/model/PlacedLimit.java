package org.gridpact.engine.model;

import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Constraint;

/** A user's limit, and where it went in the program. */
public record PlacedLimit(
    Rules.Owner owner, Limit limit, int period, Constraint constraint, Assembler.Slot slot) {}
