package org.gridpact.io.table;

/** The decimal marks that some cells have proved. */
public final class DecimalMarks {
  private boolean point;
  private boolean comma;

  public void note(NumberCell cell) {
    point |= cell.proves == '.';
    comma |= cell.proves == ',';
  }

  boolean any() {
    return point || comma;
  }

  /** The one mark that is proved; 0 if none is, or both are. */
  char only() {
    return point == comma ? 0 : point ? '.' : ',';
  }
}
