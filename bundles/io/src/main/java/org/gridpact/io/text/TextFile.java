package org.gridpact.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.jspecify.annotations.Nullable;

/**
 * A file of text in whatever encoding it was saved.
 *
 * @param name stands for the file in messages
 * @param markBytes the length of its byte-order mark
 */
public record TextFile(Path path, String name, Charset charset, int markBytes) {
  private static final int PROBE_BYTES = 1 << 18;

  /** Checks the size and finds the encoding, which a byte-order mark tells better than a user. */
  public static TextFile open(Path path, String name, long maxBytes, @Nullable Charset stated) {
    byte[] head = head(path, name, maxBytes, PROBE_BYTES);
    if (starts(head, 0xEF, 0xBB, 0xBF)) {
      return new TextFile(path, name, StandardCharsets.UTF_8, 3);
    } else if (starts(head, 0xFF, 0xFE, 0, 0)) {
      return new TextFile(path, name, Charset.forName("UTF-32LE"), 4);
    } else if (starts(head, 0, 0, 0xFE, 0xFF)) {
      return new TextFile(path, name, Charset.forName("UTF-32BE"), 4);
    } else if (starts(head, 0xFF, 0xFE)) {
      return new TextFile(path, name, StandardCharsets.UTF_16LE, 2);
    } else if (starts(head, 0xFE, 0xFF)) {
      return new TextFile(path, name, StandardCharsets.UTF_16BE, 2);
    } else if (starts(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw Faults.of(
          new Place(name, 0, ""),
          "This is an old Excel workbook, or one with a password.",
          "Save it as .xlsx or CSV.");
    } else if (starts(head, 0x1F, 0x8B) || starts(head, 'P', 'K', 3, 4)) {
      throw Faults.of(new Place(name, 0, ""), "This is an archive, not text.", "Unpack it.");
    }
    return new TextFile(path, name, stated == null ? guess(head) : stated, 0);
  }

  /** Whether the file is a zip archive, as a workbook is. */
  public static boolean isZip(Path path, String name, long maxBytes) {
    return starts(head(path, name, maxBytes, 4), 'P', 'K', 3, 4);
  }

  private static byte[] head(Path path, String name, long maxBytes, int length) {
    try {
      long size = Files.size(path);
      if (!Files.isRegularFile(path)) {
        throw Faults.of(new Place(name, 0, ""), "This is a folder or a device.", "Name a file.");
      }
      if (size > maxBytes) {
        throw Faults.of(
            new Place(name, 0, ""),
            "The file has "
                + Words.count(size)
                + " bytes, and the limit is "
                + (maxBytes >> 20)
                + " MB.",
            "Split it, or leave out what is not needed.");
      }
      try (InputStream in = Files.newInputStream(path)) {
        return in.readNBytes(length);
      }
    } catch (IOException e) {
      throw unreadable(path, name, e);
    }
  }

  private static boolean starts(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static Charset guess(byte[] head) {
    int[] zeros = new int[2];
    int probed = Math.min(head.length, 400);
    for (int i = 0; i < probed; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > probed / 4) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    CharBuffer decoded = CharBuffer.allocate(head.length);
    boolean whole = head.length < PROBE_BYTES;
    if (!StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(head), decoded, whole)
        .isError()) {
      return StandardCharsets.UTF_8;
    }
    // A few stray bytes do not make a file of UTF-8 another.
    int balance =
        new String(head, StandardCharsets.UTF_8)
            .chars()
            .map(c -> c == '\uFFFD' ? -1 : c > 127 ? 1 : 0)
            .sum();
    return balance > 0 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  /** The text after the byte-order mark. The caller closes it. */
  public Reader reader() throws IOException {
    InputStream in = Files.newInputStream(path);
    in.skipNBytes(markBytes);
    return new InputStreamReader(in, charset);
  }

  public String text() {
    try {
      byte[] bytes = Files.readAllBytes(path);
      int from = Math.min(markBytes, bytes.length);
      return new String(bytes, from, bytes.length - from, charset);
    } catch (IOException e) {
      throw unreadable(path, name, e);
    }
  }

  /** The fault for a file that cannot be read, with a neighbour's name if that is near. */
  public static InputException unreadable(Path path, String name, IOException cause) {
    Place place = new Place(name, 0, "");
    if (cause instanceof NoSuchFileException) {
      return Faults.of(
          place,
          "There is no such file.",
          neighbour(path)
              .map(near -> "Did you mean " + Words.quote(near) + "?")
              .orElse("Check its path."));
    }
    return cause instanceof AccessDeniedException
        ? Faults.of(place, "The file may not be read.", "Check its permissions.")
        : Faults.of(
            place,
            "The file cannot be read: " + cause.getMessage() + ".",
            "Check that it is whole.");
  }

  private static Optional<String> neighbour(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files.limit(2000).map(file -> String.valueOf(file.getFileName())).sorted().toList();
      return Words.nearest(String.valueOf(path.getFileName()), names);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
