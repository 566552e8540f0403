package org.gridpact.runtime.cycle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.gridpact.api.io.CaseFile;
import org.gridpact.runtime.common.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A case's text, and where its files are. Thread-safe.
 *
 * <p>It is opened once for each reader, which then keeps the data files until they change.
 */
final class CaseSource {
  private final String text;
  private final @Nullable Path file;
  private @Nullable CaseFile opened;

  /** A case file as it was last read, or with a null file a case that was sent. */
  CaseSource(String text, @Nullable Path file) {
    this.text = text;
    this.file = file;
  }

  String text() {
    return text;
  }

  synchronized CaseFile open(Toolbox tools, Tuning tuning) {
    if (opened == null) {
      opened =
          file == null
              ? tools.reader.openConfined(text, "case", tuning.casesFolder())
              : tools.reader.open(file);
    }
    return opened;
  }

  /** Lets go of a reader that has left. */
  synchronized void forget() {
    opened = null;
  }

  /** The data files that have been read for it. */
  synchronized Set<Path> dataFiles() {
    Set<Path> files = opened == null ? new HashSet<>() : new HashSet<>(opened.files());
    files.remove(file);
    return files;
  }

  /** Its name for the history, also if it is malformed. */
  String name() {
    return member("name") instanceof JsonPrimitive name ? name.getAsString() : "(unnamed)";
  }

  /** The strategy parts that it names itself. */
  JsonObject strategy() {
    return member("strategy") instanceof JsonObject parts ? parts : new JsonObject();
  }

  private @Nullable JsonElement member(String key) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject root ? root.get(key) : null;
    } catch (JsonParseException e) {
      return null;
    }
  }
}
