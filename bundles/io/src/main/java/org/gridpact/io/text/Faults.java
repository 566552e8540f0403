package org.gridpact.io.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;

/** Gathers what is wrong with an input, so that all of it is reported at once. */
public final class Faults {
  private static final int SHOWN = 100;

  private final Set<Fault> found = new LinkedHashSet<>();
  private int count;

  /** A single fault, to throw. */
  public static InputException of(Place place, String problem, String mend) {
    return new InputException(new Fault(place, problem, mend));
  }

  public void add(Place place, String problem, String mend) {
    add(new Fault(place, problem, mend));
  }

  public void add(Fault fault) {
    count++;
    if (found.size() < SHOWN) {
      found.add(fault);
    }
  }

  /** Counts a fault that is already reported for another place. */
  public void addRepeat() {
    count++;
  }

  /** How many there are so far. A part is sound if reading it does not raise this. */
  public int count() {
    return count;
  }

  /** Whether so many are known that looking for more, or for their mends, helps nobody. */
  public boolean full() {
    return found.size() >= SHOWN;
  }

  public List<Fault> list() {
    return List.copyOf(found);
  }

  /** Throws them all, in the order of their lines. */
  public void throwIfAny() {
    if (found.isEmpty()) {
      return;
    }
    List<Fault> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingInt(fault -> fault.place().line()));
    if (full()) {
      sorted.add(new Fault(Place.NOWHERE, "There may be more faults.", "Mend these first."));
    }
    throw new InputException(sorted);
  }
}
