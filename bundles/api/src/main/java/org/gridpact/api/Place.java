package org.gridpact.api;

/**
 * A place in a user's input.
 *
 * @param file the file, flag or request; empty if there is none
 * @param line counted from 1; 0 if unknown
 * @param path such as {@code sites.quay.assets.battery.initialSoc}, or a column's name
 */
public record Place(String file, int line, String path) {
  public static final Place NOWHERE = new Place("", 0, "");

  @Override
  public String toString() {
    String where = line > 0 ? file + ":" + line : file;
    return where.isEmpty() || path.isEmpty() ? where + path : where + ": " + path;
  }
}
