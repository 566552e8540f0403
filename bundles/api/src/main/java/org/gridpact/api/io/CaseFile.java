package org.gridpact.api.io;

import java.nio.file.Path;
import java.util.Set;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.osgi.annotation.versioning.ProviderType;

/** An opened case. It keeps the data files it has read, until they change on disk. */
@ProviderType
public interface CaseFile {
  /** Resolves the case against the providers' descriptions, and runs their checks. */
  Case read(Providers providers, ReadOptions options);

  /** Whether it has no {@code start}, and so rolls with the clock. */
  boolean rolls();

  /** The case file, if there is one, and every data file that has been read for it. */
  Set<Path> files();
}
