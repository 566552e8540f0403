package org.gridpact.api.io;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.gridpact.api.plan.Plan;
import org.osgi.annotation.versioning.ProviderType;

/** Service: the stored forms of a plan. */
@ProviderType
public interface PlanFormat {
  /** Writes {@code plan.json}. */
  void writeJson(Plan plan, Writer out) throws IOException;

  /** Writes {@code schedule.csv}. */
  void writeCsv(Plan plan, Writer out) throws IOException;

  /**
   * Reads {@code plan.json} of this or any earlier format, whole.
   *
   * @param name stands for the file in messages
   */
  Plan readJson(Reader in, String name) throws IOException;
}
