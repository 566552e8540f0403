package org.gridpact.io;

import java.nio.file.Path;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.gridpact.io.cases.CaseWriter;
import org.gridpact.io.cases.OpenCase;
import org.gridpact.io.cases.Schema;
import org.gridpact.io.data.DataFiles;
import org.gridpact.io.json.JsonOut;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads and writes cases as JSON. */
@Component
public final class CaseReaderService implements CaseReader {
  @Override
  public CaseFile open(Path file) {
    TextFile text = TextFile.open(file, file.toString(), Limits.CASE_BYTES, null);
    return new OpenCase(
        text.text(), file.toString(), text, new DataFiles(file.resolveSibling(""), false));
  }

  @Override
  public CaseFile openConfined(String json, String name, Path folder) {
    return new OpenCase(json, name, null, new DataFiles(folder, true));
  }

  @Override
  public String write(Case problem) {
    return CaseWriter.write(problem);
  }

  @Override
  public String write(Strategy strategy) {
    return JsonOut.text(CaseWriter.strategy(strategy));
  }

  @Override
  public String schema(Providers providers) {
    return Schema.write(providers);
  }
}
