package org.gridpact.api;

/** One thing wrong with a user's input: where, what (with the value), and how to mend it. */
public record Fault(Place place, String problem, String mend) {
  @Override
  public String toString() {
    String where = place.toString();
    return ((where.isEmpty() ? "" : where + ": ") + problem + " " + mend).strip();
  }
}
