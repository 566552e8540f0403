package org.gridpact.runtime.cycle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.support.text.TextFiles;

/** Notices edits to the case file and to its data files. For one thread. */
final class FileWatch {
  private final Desk desk;
  private final Surroundings around;
  private String caseStamp = "";
  private Map<Path, String> dataStamps = Map.of();

  FileWatch(Desk desk, Surroundings around) {
    this.desk = desk;
    this.around = around;
  }

  /** Hands the desk a case file that changed; returns whether a run is due for any other reason. */
  boolean poll() {
    boolean due = false;
    Path file = around.tuning().caseFile();
    String stamp = file == null ? "" : file + " " + stamp(file);
    if (file != null && !stamp.equals(caseStamp)) {
      try {
        String text = TextFiles.read(file);
        synchronized (desk) {
          desk.offerFile(file, text);
        }
        due = caseStamp.endsWith(" ");
      } catch (IOException e) {
        Surroundings.warn("The case file " + file + " cannot be read: " + e);
      }
    }
    caseStamp = stamp;
    CaseSource source = desk.setup().source();
    Map<Path, String> stamps = new HashMap<>();
    for (Path data : source == null ? Set.<Path>of() : source.dataFiles()) {
      String now = stamp(data);
      stamps.put(data, now);
      due |= !dataStamps.getOrDefault(data, now).equals(now);
    }
    dataStamps = stamps;
    return due;
  }

  /** Empty for a file that is not there. */
  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + "/" + attributes.size() + "/" + attributes.fileKey();
    } catch (IOException e) {
      return "";
    }
  }
}
