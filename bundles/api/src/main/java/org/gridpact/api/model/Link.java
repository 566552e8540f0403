package org.gridpact.api.model;

import org.gridpact.api.Place;
import org.jspecify.annotations.Nullable;

/** A lossless connection between two sites. An end without a bus sits at its site's root. */
public record Link(
    String id,
    String from,
    @Nullable String fromBus,
    String to,
    @Nullable String toBus,
    double[] maxKw,
    double[] maxKvar,
    double[] feePrice,
    Place place) {}
