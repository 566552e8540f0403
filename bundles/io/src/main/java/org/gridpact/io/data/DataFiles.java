package org.gridpact.io.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;

/** The data files of one case. Each is kept until it changes on disk. */
public final class DataFiles {
  private record Opened(DataFile file, List<?> state) {}

  private final Path folder;
  private final boolean confined;
  private final Map<Path, Opened> opened = new LinkedHashMap<>();
  private final Map<String, DataFile> byName = new HashMap<>();

  /** Files relative to a folder; if {@code confined}, only those inside it. */
  public DataFiles(Path folder, boolean confined) {
    this.folder = folder;
    this.confined = confined;
  }

  /** Every file that was asked for, whether or not it could be read. */
  public Set<Path> paths() {
    return opened.keySet();
  }

  /** Starts a new read, which looks at the disk again. */
  public void forgetChanged() {
    byName.clear();
    opened.values().forEach(entry -> entry.file().forgetFaults());
  }

  /** The file that a case names. */
  public DataFile get(String name) {
    DataFile known = byName.get(name);
    if (known != null) {
      return known;
    }
    Path path = resolve(name);
    List<?> state = state(path);
    Opened entry = opened.get(path);
    if (entry == null || !entry.state().equals(state)) {
      entry =
          new Opened(
              new DataFile(path, confined ? Words.plain(name) : path.normalize().toString()),
              state);
      opened.put(path, entry);
    }
    if (confined && Files.notExists(path)) {
      throw Faults.of(
          new Place(Words.plain(name), 0, ""),
          "There is no such file.",
          "A case that is sent reads its files from \"cases\" in the scheduler's data folder: put it there.");
    }
    byName.put(name, entry.file());
    return entry.file();
  }

  private Path resolve(String name) {
    try {
      Path path = folder.resolve(name.replace('\\', '/'));
      if (confined && !inside(path.normalize())) {
        throw Faults.of(
            Place.NOWHERE,
            "The file " + Words.quote(name) + " is outside the folder that this case may read.",
            "Put it there, and name it relative to that folder.");
      }
      return confined ? path.normalize() : path;
    } catch (InvalidPathException e) {
      throw Faults.of(
          Place.NOWHERE,
          Words.quote(name) + " is not a path on this system.",
          "Check its characters, and that the system's encoding is UTF-8.");
    }
  }

  /** Whether a path stays inside once links are followed. A missing file outside is outside too. */
  private boolean inside(Path path) {
    Path root = folder.toAbsolutePath().normalize();
    Path existing = path.toAbsolutePath().normalize();
    if (!existing.startsWith(root) || existing.equals(root)) {
      return false;
    }
    while (!existing.equals(root) && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    try {
      return existing.equals(root) || existing.toRealPath().startsWith(root.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  private static List<?> state(Path path) {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
    } catch (IOException e) {
      return List.of();
    }
  }
}
