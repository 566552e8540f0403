package org.gridpact.forecast.lightgbm;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The trees that LightGBM has grown, walked in Java. So a trained model is plain data, which any
 * thread may use and nothing has to free.
 */
record Trees(List<Tree> trees) {
  private static final int MISSING_GOES_LEFT = 2;
  private static final int MISSING_MASK = 12;
  private static final int MISSING_IS_NAN = 8;

  /** One decision. A negative child is the complement of a leaf's index. */
  record Split(int feature, double threshold, boolean gapGoesLeft, int left, int right) {}

  record Tree(Split[] splits, double[] leaves) {
    double predict(float[] row) {
      int node = splits.length == 0 ? ~0 : 0;
      while (node >= 0) {
        Split split = splits[node];
        float value = row[split.feature()];
        boolean left = Float.isNaN(value) ? split.gapGoesLeft() : value <= split.threshold();
        node = left ? split.left() : split.right();
      }
      return leaves[~node];
    }
  }

  /** Reads LightGBM's text format, for numerical features. */
  static Trees parse(String model) {
    List<Tree> trees = new ArrayList<>();
    Map<String, String> fields = new HashMap<>();
    for (String line : model.lines().toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("shrinkage=")) {
        trees.add(tree(fields));
        fields.clear();
      } else if (equals > 0) {
        fields.put(line.substring(0, equals), line.substring(equals + 1));
      }
    }
    return new Trees(List.copyOf(trees));
  }

  private static Tree tree(Map<String, String> fields) {
    double[] features = numbers(fields, "split_feature");
    double[] thresholds = numbers(fields, "threshold");
    double[] kinds = numbers(fields, "decision_type");
    double[] left = numbers(fields, "left_child");
    double[] right = numbers(fields, "right_child");
    Split[] splits = new Split[features.length];
    for (int n = 0; n < splits.length; n++) {
      int kind = (int) kinds[n];
      // Where training met no gap, LightGBM takes one for 0.
      boolean gapGoesLeft =
          (kind & MISSING_MASK) == MISSING_IS_NAN
              ? (kind & MISSING_GOES_LEFT) != 0
              : thresholds[n] >= 0;
      splits[n] =
          new Split((int) features[n], thresholds[n], gapGoesLeft, (int) left[n], (int) right[n]);
    }
    return new Tree(splits, numbers(fields, "leaf_value"));
  }

  private static double[] numbers(Map<String, String> fields, String key) {
    return Arrays.stream(fields.getOrDefault(key, "").split(" ", -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> Double.parseDouble(word.replace("inf", "Infinity")))
        .toArray();
  }

  double predict(float[] row) {
    double sum = 0;
    for (Tree tree : trees) {
      sum += tree.predict(row);
    }
    return sum;
  }

  /** The model as it stood after so many rounds. */
  Trees first(int count) {
    return new Trees(List.copyOf(trees.subList(0, Math.min(count, trees.size()))));
  }

  void write(DataOutput out) throws IOException {
    out.writeShort(trees.size());
    for (Tree tree : trees) {
      out.writeShort(tree.splits().length);
      for (Split split : tree.splits()) {
        out.writeShort(split.feature());
        out.writeDouble(split.threshold());
        out.writeBoolean(split.gapGoesLeft());
        out.writeShort(split.left());
        out.writeShort(split.right());
      }
      for (double leaf : tree.leaves()) {
        out.writeDouble(leaf);
      }
    }
  }

  static Trees read(DataInput in) throws IOException {
    List<Tree> trees = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      Split[] splits = new Split[in.readUnsignedShort()];
      for (int n = 0; n < splits.length; n++) {
        splits[n] =
            new Split(
                in.readShort(), in.readDouble(), in.readBoolean(), in.readShort(), in.readShort());
      }
      double[] leaves = new double[splits.length + 1];
      for (int n = 0; n < leaves.length; n++) {
        leaves[n] = in.readDouble();
      }
      trees.add(new Tree(splits, leaves));
    }
    return new Trees(List.copyOf(trees));
  }
}
