package org.gridpact.runtime.cycle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.Instant;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.runtime.common.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * What operators have chosen, at one moment.
 *
 * @param overrides the strategy parts that come before the case's, in JSON
 * @param lastChange the id of the newest change in it
 */
record Setup(@Nullable CaseSource source, String overrides, long lastChange) {
  /** The parts of {@code base} with those of {@code edits} in their place; null removes one. */
  static JsonObject merge(JsonObject base, JsonObject edits) {
    JsonObject merged = base.deepCopy();
    for (Map.Entry<String, JsonElement> edit : edits.entrySet()) {
      if (edit.getValue().isJsonNull()) {
        merged.remove(edit.getKey());
      } else {
        merged.add(edit.getKey(), edit.getValue());
      }
    }
    return merged;
  }

  JsonObject parts() {
    return JsonParser.parseString(overrides).getAsJsonObject();
  }

  /** The strategy as it is written, without defaults; it needs no provider to be installed. */
  String writtenStrategy() {
    return merge(source == null ? new JsonObject() : source.strategy(), parts()).toString();
  }

  Setup withOverrides(JsonObject parts) {
    return new Setup(source, parts.toString(), lastChange);
  }

  Setup withSource(CaseSource changed) {
    return new Setup(changed, overrides, lastChange);
  }

  /** The case as it stands at a time. One that rolls ends where its series end. */
  CaseSource.Reading read(Toolbox tools, Providers providers, Tuning tuning, Instant now) {
    if (source == null) {
      throw new InputException(
          new Fault(
              Place.NOWHERE, "There is no case yet.", "Configure a caseFile, or send a case."));
    }
    return source.read(tools, providers, tuning, new ReadOptions(overrides, "{}", null, now, true));
  }
}
