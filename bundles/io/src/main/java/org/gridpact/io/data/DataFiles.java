package org.gridpact.io.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;

/** The clean CSV files of a case. */
public final class DataFiles {
  private final Path folder;
  private final boolean confined;
  private final Map<Path, List<String[]>> tables = new HashMap<>();

  public DataFiles(Path folder, boolean confined) {
    this.folder = folder;
    this.confined = confined;
  }

  public Set<Path> paths() {
    return tables.keySet();
  }

  public void forgetChanged() {
    tables.clear();
  }

  public List<String[]> rows(String name) {
    if (confined) {
      throw Faults.of(Place.NOWHERE, "A sent case cannot read files yet.", "");
    }
    return tables.computeIfAbsent(
        folder.resolve(name),
        path ->
            TextFile.open(path, name, Limits.CASE_BYTES, null)
                .text()
                .lines()
                .map(line -> line.split(",", -1))
                .toList());
  }
}
