package org.gridpact.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.report.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridpact compare}. */
@Command(description = "Compare strategies, or the values of one setting, by cost and reliability.")
final class CompareCommand extends StudyCommand {
  private static final Pattern SWEEP = Pattern.compile("(\\w+)\\.(\\w+)=(.+)");

  @Mixin CaseOptions input;

  @Option(
      names = "--with",
      paramLabel = "STRATEGY",
      description =
          "One strategy; repeat it. HEDGE or HEDGE+SET, as in margin+gamma:gamma=1, or as for"
              + " --strategy.")
  List<String> strategies = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "PART.KEY=VALUES",
      description = "The case's strategy with each value, as in uncertainty.gamma=0,0.5,1.")
  @Nullable String sweep;

  @Mixin ReplayOptions replay;

  @Override
  List<Study.Subject> subjects(Providers providers) {
    CaseFile file = input.open(services());
    Map<String, String> variants = new LinkedHashMap<>();
    strategies.forEach(text -> variants.put(text, joined(parts(text), input.strategy.json())));
    if (sweep != null) {
      variants.putAll(swept(sweep, file, providers));
    }
    if (variants.isEmpty()) {
      throw new InputException(
          new Fault(
              Place.NOWHERE,
              "There is nothing to compare.",
              "Name strategies, as in --with none --with margin+box, or values, as in"
                  + " --hedge margin --uncertainty gamma --sweep uncertainty.gamma=0,1,2."));
    }
    List<Study.Subject> subjects = new ArrayList<>();
    variants.forEach(
        (label, json) ->
            subjects.add(
                new Study.Subject(label, file, ReadOptions.DEFAULT.withStrategy(json), null)));
    return subjects;
  }

  @Override
  Map<String, Object> settings() {
    return replay.settings();
  }

  static String parts(String text) {
    if (text.strip().startsWith("{") || text.endsWith(".json")) {
      return StrategyText.document(text, "--with");
    }
    // A plus before a digit is a number's sign or exponent.
    String[] choices = text.split("\\+(?!\\d)", 2);
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("hedge", StrategyText.choice(choices[0], "--with"));
    if (choices.length > 1) {
      parts.put("uncertainty", StrategyText.choice(choices[1], "--with"));
    }
    return StrategyText.merge("{}", parts);
  }

  /** One JSON object with the members of two. The reader refuses what is not one, or repeats. */
  static String joined(String first, String second) {
    String head = first.strip();
    String tail = second.strip();
    if (!head.endsWith("}") || tail.matches("\\{\\s*}")) {
      return head;
    }
    return head.matches("\\{\\s*}") || !tail.startsWith("{")
        ? tail
        : head.substring(0, head.length() - 1) + ", " + tail.substring(1);
  }

  private Map<String, String> swept(String text, CaseFile file, Providers providers) {
    Matcher match = SWEEP.matcher(text);
    Optional<Strategy.Part> named =
        Arrays.stream(Strategy.Part.values())
            .filter(part -> match.matches() && part.key().equals(match.group(1)))
            .findFirst();
    if (named.isEmpty()) {
      throw sweepFault(
          "'" + text + "' does not name a part of the strategy, a setting and values.",
          "Write it like uncertainty.gamma=0,0.5,1 or hedge.riskWeight=0,0.9.");
    }
    Strategy.Part part = named.get();
    String key = match.group(2);
    Map<String, String> variants = new LinkedHashMap<>();
    for (String value : match.group(3).split(",", -1)) {
      String setting = key + "=" + value.strip();
      // A part that a flag names may lack the very setting that is swept, and so cannot be read.
      variants.put(
          setting,
          input
              .strategy
              .jsonWith(part.key(), setting)
              .orElseGet(() -> changed(file, providers, part, key, value.strip())));
    }
    return variants;
  }

  private String changed(
      CaseFile file, Providers providers, Strategy.Part part, String key, String text) {
    Strategy strategy = file.read(providers, input.readOptions()).strategy();
    Choice choice =
        strategy
            .find(part)
            .orElseThrow(
                () ->
                    sweepFault(
                        "The strategy has no " + part.key() + ".",
                        "Name one with --" + part.key() + "."));
    Object value;
    try {
      value = new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      value = text.matches("true|false") ? Boolean.valueOf(text) : text;
    }
    Choice changed = new Choice(choice.type(), choice.settings().with(key, value));
    return services().get(CaseReader.class).write(strategy.with(part, changed));
  }

  private static InputException sweepFault(String problem, String mend) {
    return new InputException(new Fault(new Place("--sweep", 0, ""), problem, mend));
  }
}
