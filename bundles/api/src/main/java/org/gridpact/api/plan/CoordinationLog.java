package org.gridpact.api.plan;

import java.util.Map;

/**
 * How the sites came to agree.
 *
 * @param rounds exchanges between the coordinator and the sites
 * @param bytes the size of all those messages
 * @param trace figures with one value per round, such as {@code mismatchKw} and {@code gap}
 */
public record CoordinationLog(int rounds, long bytes, Map<String, double[]> trace) {}
