package org.gridpact.api.io;

import java.nio.file.Path;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.osgi.annotation.versioning.ProviderType;

/** Service: reads and writes cases. Bad input throws {@link InputException} with every fault. */
@ProviderType
public interface CaseReader {
  /** Opens a case file. Paths in it are relative to it. */
  CaseFile open(Path file);

  /**
   * Opens a case that came from elsewhere. It can read no file outside the folder, by any path or
   * link.
   *
   * @param name stands for the file in messages
   */
  CaseFile openConfined(String json, String name, Path folder);

  /** The case as one document that needs no other file and reads back the same. */
  String write(Case problem);

  /** A strategy as the JSON that a case or {@link ReadOptions} takes. */
  String write(Strategy strategy);

  /** A JSON Schema of the case format with the given providers' settings. */
  String schema(Providers providers);
}
