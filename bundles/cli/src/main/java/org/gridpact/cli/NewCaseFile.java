package org.gridpact.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import picocli.CommandLine.Option;

/** For commands that write a case, which may since have been edited by hand. */
final class NewCaseFile {
  @Option(names = "--force", order = 900, description = "Replace the case file if it is there.")
  boolean force;

  void check(Path file) {
    if (!force && Files.exists(file)) {
      throw new InputException(
          new Fault(
              new Place(file.toString(), 0, ""),
              "The file is already there.",
              "Choose another place, or replace it with --force."));
    }
  }
}
