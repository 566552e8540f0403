package org.gridpact.api.report;

import java.io.IOException;
import java.io.Writer;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.osgi.annotation.versioning.ProviderType;

/** Service: writes pages that are one file each and need no network. */
@ProviderType
public interface Reporter {
  /** Writes {@code report.html}. */
  void write(Case problem, Plan plan, Writer out) throws IOException;

  /** Writes a study's findings. */
  void write(Document document, Writer out) throws IOException;
}
