package org.gridpact.api.program;

import org.osgi.annotation.versioning.ConsumerType;

/** A figure worked out from a solution's values. */
@ConsumerType
@FunctionalInterface
public interface Reading {
  double valueAt(double[] values);
}
