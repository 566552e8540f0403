package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Reporter;
import org.gridpact.api.report.Study;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import picocli.CommandLine.Option;

/** A command that runs the study of its own name, prints the findings and writes them to a file. */
abstract class StudyCommand extends BaseCommand {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "A page with charts, or Markdown if it ends in .md (default: out/COMMAND.html).")
  @Nullable Path out;

  /** The cases to study. */
  abstract List<Study.Subject> subjects(Providers providers);

  /** The study's settings that flags gave, by name. {@code holdOut} is shown as --hold-out. */
  abstract Map<String, Object> settings();

  /** Files besides the cases' own that must not be written over. */
  List<Path> inputs() {
    return List.of();
  }

  @Override
  protected final void run() throws IOException, InvalidSyntaxException {
    Path file = out != null ? out : Path.of("out", spec.name() + ".html");
    Study study = study();
    Reporter reporter = services().get(Reporter.class);
    Providers providers = services().providers();
    Settings settings = checked(study.describe().settings());
    Document findings;
    try (Progress progress = progress()) {
      List<Study.Subject> subjects = subjects(providers);
      checkOutput(file, subjects);
      try {
        findings = study.run(subjects, settings, providers, progress);
      } catch (InputException refused) {
        throw new InputException(refused.faults().stream().map(f -> asFlag(f, settings)).toList());
      }
      progress.throwIfCancelled();
      // Only now are the data files known that the cases have read.
      checkOutput(file, subjects);
    }
    boolean markdown = file.toString().toLowerCase(Locale.ROOT).endsWith(".md");
    new Outputs()
        .add(
            file,
            markdown
                ? writer -> writer.write(Markdown.of(findings))
                : writer -> reporter.write(findings, writer))
        .write();
    if (!quiet()) {
      terminal().print(findings);
      terminal().print("\nWrote " + file);
    }
  }

  private void checkOutput(Path file, List<Study.Subject> subjects) throws IOException {
    List<Path> read = new ArrayList<>(inputs());
    subjects.forEach(subject -> read.addAll(subject.file().files()));
    Outputs.check(List.of(file), read);
  }

  private Study study() throws InvalidSyntaxException {
    BundleContext context = services().context();
    String filter = "(" + Provider.TYPE + "=" + spec.name() + ")";
    return context.getServiceReferences(Study.class, filter).stream()
        .max(Comparator.naturalOrder())
        .map(context::getService)
        .orElseThrow(() -> new Services.MissingException(Study.class));
  }

  private Settings checked(List<Setting> described) {
    Settings given = Settings.of(settings());
    for (Setting setting : described) {
      if (given.values().get(setting.name()) instanceof Number number
          && !setting.range().contains(number.doubleValue())) {
        throw new InputException(
            new Fault(
                flag(setting.name()),
                number + " is out of range.",
                "It takes: " + SettingsHelp.facts(setting) + "."));
      }
    }
    return given.withDefaults(described, 1);
  }

  private static Fault asFlag(Fault fault, Settings settings) {
    String name = fault.place().path();
    return fault.place().file().isEmpty() && settings.has(name)
        ? new Fault(flag(name), fault.problem(), fault.mend())
        : fault;
  }

  private static Place flag(String setting) {
    return new Place("--" + setting.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT), 0, "");
  }
}
