package org.gridpact.api.uncertainty;

import java.util.List;
import org.gridpact.api.model.Site;
import org.jspecify.annotations.Nullable;

/**
 * What is uncertain at one site.
 *
 * @param set null if the hedge needs none, or nothing is uncertain here
 */
public record Exposure(Site site, List<ErrorSource> errors, @Nullable Polyhedron set) {}
