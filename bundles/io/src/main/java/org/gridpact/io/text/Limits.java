package org.gridpact.io.text;

/** The largest inputs that are taken. A larger one is refused within a heap of 256 MB. */
public final class Limits {
  public static final long CASE_BYTES = 32L << 20;
  public static final long DATA_BYTES = 1L << 30;
  public static final int NESTING = 64;

  /** Objects, texts and other values of a JSON document, apart from numbers in arrays. */
  public static final int JSON_VALUES = 750_000;

  /** Numbers in the arrays of a case, or in a file of samples. */
  public static final int NUMBERS = 6_000_000;

  public static final int ROWS = 6_000_000;
  public static final int ROW_CHARACTERS = 1_000_000;
  public static final int TABLE_ROWS = 100_000;
  public static final int PERIODS = 40_000;
  public static final int SITES = 10_000;

  /** Assets and links together, times the periods. */
  public static final int ASSET_PERIODS = 3_000_000;

  public static final int ID_CHARACTERS = 200;

  private Limits() {}
}
