package org.gridpact.api.uncertainty;

import java.util.List;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;

/**
 * The errors of one site that a plan must survive: the image, under {@code errorsKw}, of all z
 * within the bounds that keep the constraints. It is bounded and not empty.
 *
 * @param errorsKw per source, in the order given, and period: the error as a function of z
 * @param lowKw per source and period: the low end of the error's interval
 * @param highKw the high end
 */
public record Polyhedron(
    double[] lower,
    double[] upper,
    List<Constraint> constraints,
    Expression[][] errorsKw,
    double[][] lowKw,
    double[][] highKw) {}
