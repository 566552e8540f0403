package org.gridpact.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Providers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gridpact services}. */
@Command(description = "List the installed asset types and algorithms, with their settings.")
final class ServicesCommand extends BaseCommand {
  @Parameters(
      paramLabel = "NAME",
      description = "Explain each setting of these types or kinds, such as battery or solver.")
  List<String> names = new ArrayList<>();

  @Override
  protected void run() {
    Catalog catalog = services().get(Catalog.class);
    Providers providers = catalog.snapshot();
    Set<String> known = new TreeSet<>(catalog.points().keySet());
    catalog.points().values().forEach(point -> known.addAll(providers.types(point)));
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            new Fault(
                Place.NOWHERE,
                "Nothing installed is called '" + name + "'.",
                "Choose from " + String.join(", ", known) + "."));
      }
    }
    catalog.points().forEach((kind, point) -> show(kind, point, providers));
    if (names.isEmpty()) {
      terminal().print("* is required. 'gridpact services NAME' explains each setting.");
    }
  }

  private void show(String kind, Class<? extends Provider> point, Providers providers) {
    boolean wholeKind = names.isEmpty() || names.contains(kind);
    List<String> types =
        providers.types(point).stream().filter(type -> wholeKind || names.contains(type)).toList();
    if (types.isEmpty() && !wholeKind) {
      return;
    }
    terminal().print(kind + (types.isEmpty() ? "\n  none is installed" : ""));
    for (String type : types) {
      Description description = providers.get(point, type, Place.NOWHERE).describe();
      terminal().print(SettingsHelp.wrap(type + ": " + description.summary(), 2, 6));
      if (!description.settings().isEmpty()) {
        terminal()
            .print(
                names.isEmpty()
                    ? SettingsHelp.brief(description.settings(), 6)
                    : SettingsHelp.full(description.settings(), 4));
      }
    }
    terminal().print("");
  }
}
