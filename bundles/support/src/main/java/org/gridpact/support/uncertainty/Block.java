package org.gridpact.support.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns of a set that its rows tie to each other, and to no others. */
public record Block(int[] columns, List<Row> rows) {
  /** {@code lower ≤ terms ≤ upper}; either end may be infinite. */
  public record Row(Terms terms, double lower, double upper) {}

  /** Splits rising columns into the blocks that the rows make. A column in no row is its own. */
  static List<Block> split(int[] columns, List<Row> rows) {
    int[] parent = new int[columns.length];
    Arrays.setAll(parent, k -> k);
    for (Row row : rows) {
      int first = root(parent, Arrays.binarySearch(columns, row.terms().index()[0]));
      for (int column : row.terms().index()) {
        parent[root(parent, Arrays.binarySearch(columns, column))] = first;
      }
    }
    int[] sizes = new int[columns.length];
    for (int k = 0; k < columns.length; k++) {
      sizes[root(parent, k)]++;
    }
    List<Block> blocks = new ArrayList<>();
    int[] blockOf = new int[columns.length];
    for (int k = 0; k < columns.length; k++) {
      if (sizes[k] > 0) {
        blockOf[k] = blocks.size();
        blocks.add(new Block(new int[sizes[k]], new ArrayList<>()));
      }
    }
    for (int k = columns.length - 1; k >= 0; k--) {
      int root = root(parent, k);
      blocks.get(blockOf[root]).columns()[--sizes[root]] = columns[k];
    }
    for (Row row : rows) {
      int root = root(parent, Arrays.binarySearch(columns, row.terms().index()[0]));
      blocks.get(blockOf[root]).rows().add(row);
    }
    return blocks;
  }

  private static int root(int[] parent, int start) {
    int at = start;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
