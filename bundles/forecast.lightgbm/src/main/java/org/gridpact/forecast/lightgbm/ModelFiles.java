package org.gridpact.forecast.lightgbm;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The stored models of a folder. They can be trained again, so an unreadable one is passed over.
 */
record ModelFiles(Path folder) {
  /** Raise it whenever the features or the layout change, and keep reading the earlier ones. */
  static final int VERSION = 1;

  private static final String MAGIC = "gridpact-lightgbm";
  private static final String SUFFIX = ".model";
  private static final int KEPT_PER_SERIES = 3;

  List<Model> read(long key) {
    List<Model> models = new ArrayList<>();
    for (Path file : files(key)) {
      read(file).ifPresent(models::add);
    }
    return models;
  }

  private static Optional<Model> read(Path file) {
    try (InputStream stored = Files.newInputStream(file);
        InputStream unpacked = new GZIPInputStream(stored)) {
      // Reading to the end first has the checksum verified before any of it is believed.
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
      if (!in.readUTF().equals(MAGIC) || in.readInt() != VERSION) {
        return Optional.empty();
      }
      return Optional.of(
          new Model(
              in.readLong(),
              in.readLong(),
              in.readLong(),
              in.readLong(),
              in.readInt(),
              Ensemble.read(in),
              Ensemble.read(in)));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** A reader, or a start after a power cut, finds the whole file or none. */
  void write(Model model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
      out.writeUTF(MAGIC);
      out.writeInt(VERSION);
      out.writeLong(model.key());
      out.writeLong(model.heldFrom());
      out.writeLong(model.trainedUntil());
      out.writeLong(model.witness());
      out.writeInt(model.days());
      model.early().write(out);
      model.full().write(out);
    }
    Files.createDirectories(folder);
    Path part = Files.createTempFile(folder, "part", null);
    try {
      Files.write(part, bytes.toByteArray(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Path file = folder.resolve(prefix(model.key()) + model.trainedUntil() + SUFFIX);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
    for (Path old : files(model.key()).stream().skip(KEPT_PER_SERIES).toList()) {
      Files.deleteIfExists(old);
    }
  }

  /** The last written first. */
  private List<Path> files(long key) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.getFileName().toString().startsWith(prefix(key)))
          .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
          .toList();
    } catch (IOException noFolder) {
      return List.of();
    }
  }

  private static String prefix(long key) {
    return "%016x_".formatted(key);
  }
}
