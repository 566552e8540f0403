package org.gridpact.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.plan.Plan;
import org.gridpact.support.text.TextFiles;

/** A plan that was read from its file. */
record StoredPlan(Path json, Plan plan) {
  /** The file itself, or the plan in a folder. */
  static Path json(Path given) {
    return Files.isDirectory(given) ? given.resolve("plan.json") : given;
  }

  static StoredPlan read(Path given, Services services) {
    Path json = json(given);
    PlanFormat format = services.get(PlanFormat.class);
    try {
      return new StoredPlan(
          json, format.readJson(new StringReader(TextFiles.read(json)), json.toString()));
    } catch (IOException e) {
      throw new InputException(
          new Fault(
              new Place(json.toString(), 0, ""),
              "It cannot be read: " + Failures.reason(e) + ".",
              "Name a plan.json that 'gridpact plan' wrote."));
    }
  }

  /** How to read its case: with its strategy and, if the case rolls, from its start. */
  ReadOptions options(CaseFile file, Services services) {
    ReadOptions options =
        ReadOptions.DEFAULT.withStrategy(services.get(CaseReader.class).write(plan.strategy()));
    return file.rolls() ? options.withStart(plan.horizon().start().toInstant()) : options;
  }
}
