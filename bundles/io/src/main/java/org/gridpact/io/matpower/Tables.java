package org.gridpact.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Words;

/** The tables of a MATPOWER case, in its units: MW, MVAr, and impedances per unit. */
record Tables(double baseMva, List<Bus> buses, List<Branch> branches, List<Unit> units) {
  /** {@code shuntMw} and {@code shuntMvar} are at nominal voltage. */
  record Bus(
      String id,
      int type,
      double mw,
      double mvar,
      double shuntMw,
      double shuntMvar,
      double voltage,
      double baseKv,
      double maxVoltage,
      double minVoltage) {
    boolean isReference() {
      return type == 3;
    }

    boolean isIsolated() {
      return type == 4;
    }
  }

  record Branch(
      String from,
      String to,
      double r,
      double x,
      double charging,
      double ratingMva,
      double tap,
      boolean closed) {}

  /** A generator, and its row of {@code gencost}, which is empty if there is none. */
  record Unit(
      int number,
      String bus,
      double maxMvar,
      double minMvar,
      double voltage,
      boolean on,
      double maxMw,
      double minMw,
      double[] cost) {
    Unit unlimited() {
      double any = Double.POSITIVE_INFINITY;
      return new Unit(number, bus, any, -any, voltage, on, any, Math.min(0, minMw), cost);
    }
  }

  static Tables of(Script script, String name) {
    double baseMva = table(script, "baseMVA", 1, name)[0][0];
    if (!(baseMva > 0)) {
      throw Faults.of(
          new Place(name, 0, "baseMVA"),
          "The base is " + Words.number(baseMva) + ".",
          "It must be above 0.");
    }
    List<Bus> buses =
        Arrays.stream(table(script, "bus", 13, name))
            .map(
                b ->
                    new Bus(
                        Words.number(b[0]),
                        (int) b[1],
                        b[2],
                        b[3],
                        b[4],
                        b[5],
                        b[7],
                        b[9],
                        b[11],
                        b[12]))
            .toList();
    List<Branch> branches =
        Arrays.stream(table(script, "branch", 11, name))
            .map(
                b ->
                    new Branch(
                        Words.number(b[0]),
                        Words.number(b[1]),
                        b[2],
                        b[3],
                        b[4],
                        b[5],
                        b[8],
                        b[10] > 0))
            .toList();
    double[][] generators =
        absent(script, "gen") ? new double[0][] : table(script, "gen", 10, name);
    double[][] costs =
        absent(script, "gencost") ? new double[0][] : table(script, "gencost", 5, name);
    List<Unit> units = new ArrayList<>();
    for (double[] g : generators) {
      units.add(
          new Unit(
              units.size() + 1,
              Words.number(g[0]),
              g[3],
              g[4],
              g[5],
              g[7] > 0,
              g[8],
              g[9],
              units.size() < costs.length ? costs[units.size()] : new double[0]));
    }
    Tables tables = new Tables(baseMva, buses, branches, units);
    tables.checkBuses(name);
    return tables;
  }

  /** The buses that are not marked as isolated. */
  List<Bus> connected() {
    return buses.stream().filter(bus -> !bus.isIsolated()).toList();
  }

  Set<String> ids(Predicate<Bus> which) {
    return buses.stream()
        .filter(which)
        .map(Bus::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean absent(Script script, String field) {
    Matrix table = script.field(field);
    return table == null || table.height() == 0;
  }

  private static double[][] table(Script script, String field, int columns, String name) {
    Matrix table = script.field(field);
    Place place = new Place(name, 0, field);
    if (table == null || table.width() < columns) {
      throw Faults.of(
          place,
          table == null
              ? "The file does not set it."
              : "It has " + table.width() + " columns, not " + columns + " or more.",
          "Name a MATPOWER case file (.m) with baseMVA, bus and branch.");
    }
    for (int r = 0; r < table.height(); r++) {
      for (int c = 0; c < (field.equals("gencost") ? table.width() : columns); c++) {
        double value = table.rows()[r][c];
        boolean isLimit =
            field.equals("gen") && (c == 3 || c == 4 || c >= 8)
                || field.equals("branch") && c >= 5 && c <= 7;
        if (Double.isNaN(value) || !isLimit && Math.abs(value) > 1e12) {
          throw Faults.of(
              place,
              "Row " + (r + 1) + " has " + value + " in column " + (c + 1) + ".",
              "Write a number within 1e12 of zero.");
        }
      }
    }
    return table.rows();
  }

  private void checkBuses(String name) {
    Faults faults = new Faults();
    Set<String> ids = new HashSet<>();
    for (Bus bus : buses) {
      if (!ids.add(bus.id())) {
        faults.add(
            new Place(name, 0, "bus"),
            "The bus " + bus.id() + " is listed twice.",
            "Number each bus once.");
      }
    }
    Stream.concat(
            branches.stream().flatMap(branch -> Stream.of(branch.from(), branch.to())),
            units.stream().map(Unit::bus))
        .filter(id -> !ids.contains(id))
        .forEach(
            id ->
                faults.add(
                    new Place(name, 0, "bus"),
                    "A branch or generator is at bus " + id + ", which is not listed.",
                    "Add the bus, or correct the number."));
    if (buses.stream().noneMatch(Bus::isReference)) {
      faults.add(
          new Place(name, 0, "bus"),
          "No bus is the reference.",
          "Give the substation's bus the type 3.");
    }
    faults.throwIfAny();
  }
}
