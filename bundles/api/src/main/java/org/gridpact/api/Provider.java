package org.gridpact.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A replaceable part of the scheduler. Register it under its extension point's interface with the
 * service property {@value #TYPE}, the name by which cases choose it. Runs share a provider, so it
 * must be thread-safe.
 */
@ConsumerType
public interface Provider {
  /** The service property that holds a provider's name. */
  String TYPE = "type";

  /** The source of validation, help, the JSON Schema and web forms. */
  Description describe();

  /** Finds what no single {@link Setting} can: values that are each valid but clash. */
  default List<Fault> check(Settings settings, Horizon horizon) {
    return List.of();
  }
}
