package org.gridpact.cli;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;

/**
 * A command's output files. All are written beside their places first and then renamed, in the
 * order of adding, so a failure leaves the files of the run before as they were.
 */
public final class Outputs {
  private static final int BUFFER_CHARS = 1 << 16;

  private final Map<Path, Content> files = new LinkedHashMap<>();

  /** Writes one file's text. */
  @FunctionalInterface
  public interface Content {
    void write(Writer out) throws IOException;
  }

  /** Fails before the work, not after it, if a file cannot be written or would replace an input. */
  public static void check(Collection<Path> outputs, Collection<Path> inputs) throws IOException {
    for (Path output : outputs) {
      if (Files.isDirectory(output)) {
        throw fault(output, "it is a folder");
      }
      Path folder = folder(output);
      while (!Files.exists(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
      if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
        throw fault(output, folder + " is not a writable folder");
      }
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
          throw fault(output, "it is an input of this run");
        }
      }
    }
  }

  /** Adds a file, to be written by {@link #write}. */
  public Outputs add(Path file, Content content) {
    files.put(file, content);
    return this;
  }

  /** Writes all files, creating their folders. */
  public void write() throws IOException {
    check(files.keySet(), List.of());
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        Path target = file.getKey();
        String name = "." + target.getFileName() + "." + Long.toHexString(new Random().nextLong());
        drafts.put(target, folder(target).resolve(name));
        draft(target, folder(target).resolve(name), file.getValue());
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  private static void draft(Path target, Path draft, Content content) {
    try {
      if (!Files.isDirectory(folder(target))) {
        Files.createDirectories(folder(target));
      }
      try (FileOutputStream bytes = new FileOutputStream(draft.toFile());
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(bytes, StandardCharsets.UTF_8), BUFFER_CHARS)) {
        content.write(out);
        out.flush();
        bytes.getFD().sync();
      }
    } catch (IOException e) {
      throw fault(target, Failures.reason(e));
    }
  }

  private static Path folder(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private static InputException fault(Path file, String reason) {
    return new InputException(
        new Fault(
            new Place(file.toString(), 0, ""),
            "It cannot be written: " + reason + ".",
            "Choose another place with --out."));
  }
}
