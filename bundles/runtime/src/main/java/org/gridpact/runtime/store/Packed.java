package org.gridpact.runtime.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A text, held as gzip. */
public final class Packed {
  /** Writes a text. */
  @FunctionalInterface
  public interface Source {
    void writeTo(Writer out) throws IOException;
  }

  final byte[] bytes;

  Packed(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Packs what the source writes. */
  public static Packed of(Source source) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(new QuickGzip(packed), UTF_8))) {
      source.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Packed(packed.toByteArray());
  }

  /** Reads the text. */
  public Reader open() throws IOException {
    return new BufferedReader(
        new InputStreamReader(new GZIPInputStream(new ByteArrayInputStream(bytes)), UTF_8));
  }

  /** The whole text. */
  public String text() {
    StringWriter text = new StringWriter();
    try (Reader in = open()) {
      in.transferTo(text);
    } catch (IOException e) {
      throw new StoreException("A stored document is damaged: " + e.getMessage() + ".", e);
    }
    return text.toString();
  }

  /** Packing stands between a solved plan and its activation. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 8192);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
