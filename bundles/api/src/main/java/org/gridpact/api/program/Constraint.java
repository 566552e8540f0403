package org.gridpact.api.program;

/** {@code lower ≤ expression ≤ upper}; either end may be infinite. */
public record Constraint(Expression expression, double lower, double upper) {}
