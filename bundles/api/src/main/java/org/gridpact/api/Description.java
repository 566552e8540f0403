package org.gridpact.api;

import java.util.List;

/** What a provider does, in a sentence, and the settings that it takes. */
public record Description(String summary, List<Setting> settings) {
  public Description {
    settings = List.copyOf(settings);
  }

  public static Description of(String summary, Setting... settings) {
    return new Description(summary, List.of(settings));
  }
}
