package org.gridpact.io.matpower;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A value of a script. A number is a matrix of one cell. */
record Matrix(double[][] rows) {
  static Matrix of(double value) {
    return new Matrix(new double[][] {{value}});
  }

  int height() {
    return rows.length;
  }

  int width() {
    return rows.length == 0 ? 0 : rows[0].length;
  }

  boolean isNumber() {
    return height() == 1 && width() == 1;
  }

  /** A cell, counted from 0. A number stands for every cell. */
  double at(int row, int column) {
    return isNumber() ? rows[0][0] : rows[row][column];
  }

  /** Cell by cell with another of the same shape, or with a number. */
  Matrix combine(Matrix other, DoubleBinaryOperator operator) {
    Matrix shape = isNumber() ? other : this;
    double[][] result = new double[shape.height()][shape.width()];
    for (int r = 0; r < result.length; r++) {
      for (int c = 0; c < result[r].length; c++) {
        result[r][c] = operator.applyAsDouble(at(r, c), other.at(r, c));
      }
    }
    return new Matrix(result);
  }

  Matrix map(DoubleUnaryOperator operator) {
    return combine(of(0), (value, unused) -> operator.applyAsDouble(value));
  }
}
