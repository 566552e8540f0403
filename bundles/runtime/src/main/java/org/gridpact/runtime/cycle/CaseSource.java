package org.gridpact.runtime.cycle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.runtime.common.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A case's text, and where its files are. Thread-safe.
 *
 * <p>An opened case keeps its data files, so it is used again; but by one thread at a time, and
 * others open their own. So a provider that hangs in its check holds up no other reading.
 */
final class CaseSource {
  /** A case, and whether it rolls with the clock. */
  record Reading(Case problem, boolean rolls) {}

  private record Opened(Toolbox tools, CaseFile file) {}

  private final String text;
  private final @Nullable Path file;
  private final AtomicReference<@Nullable Opened> idle = new AtomicReference<>();
  private volatile Set<Path> dataFiles = Set.of();

  /** A case file as it was last read, or with a null file a case that was sent. */
  CaseSource(String text, @Nullable Path file) {
    this.text = text;
    this.file = file;
  }

  String text() {
    return text;
  }

  /** Resolves the case. */
  Reading read(Toolbox tools, Providers providers, Tuning tuning, ReadOptions options) {
    Opened spare = idle.getAndSet(null);
    CaseFile opened =
        spare != null && spare.tools().equals(tools) ? spare.file() : open(tools, tuning);
    try {
      return new Reading(opened.read(providers, options), opened.rolls());
    } finally {
      dataFiles =
          opened.files().stream().filter(each -> !each.equals(file)).collect(Collectors.toSet());
      idle.set(new Opened(tools, opened));
    }
  }

  private CaseFile open(Toolbox tools, Tuning tuning) {
    return file == null
        ? tools.reader.openConfined(text, "case", tuning.casesFolder())
        : tools.reader.open(file);
  }

  /** Lets go of a reader that has left. */
  void forget() {
    idle.set(null);
  }

  /** The data files that have been read for it. */
  Set<Path> dataFiles() {
    return dataFiles;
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
