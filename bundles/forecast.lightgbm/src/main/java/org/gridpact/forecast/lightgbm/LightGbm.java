package org.gridpact.forecast.lightgbm;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.LongFunction;
import org.gridpact.api.Control;
import org.gridpact.api.NoPlanException;
import org.gridpact.support.natives.CachedLibrary;
import org.gridpact.support.natives.Jna;
import org.jspecify.annotations.Nullable;

/**
 * Trains through LightGBM's C API, on the calling thread alone. No native object outlives a call.
 * Only arrays are passed: for a string or a pointer JNA would start its cleaner thread, which keeps
 * the bundle's class loader alive after an update.
 */
final class LightGbm {
  /** The LightGBM4j release that the libraries come from; a test ties it to the build's. */
  static final String RELEASE = "4.3.0-1";

  static final Map<String, String> RESOURCES =
      Map.of(
          "linux-x86-64", "linux/x86_64/lib_lightgbm.so",
          "linux-aarch64", "linux/aarch64/lib_lightgbm.so",
          "darwin-x86-64", "osx/x86_64/lib_lightgbm.dylib",
          "darwin-aarch64", "osx/aarch64/lib_lightgbm.dylib",
          "win32-x86-64", "windows/x86_64/lib_lightgbm.dll");

  private static final String PARAMETERS =
      "num_threads=1 verbosity=-1 deterministic=true force_col_wise=true seed=1 max_bin=63"
          + " learning_rate=0.1 feature_fraction=0.6 min_data_in_leaf=30 metric=none";
  private static final int FLOAT32 = 0;
  private static final int ROW_MAJOR = 1;

  private static @Nullable LightGbm loaded;

  private final long library;

  /** What to fit: one quantile of the labels, with so many trees of so many leaves. */
  record Recipe(double quantile, int leaves, int trees) {}

  private LightGbm(Path file) {
    library = Jna.open(file.toString());
    call("SetMaxThreads", 1);
  }

  /** The library, or a {@link NoPlanException} that says why it cannot run here. */
  static synchronized LightGbm get() {
    LightGbm library = loaded;
    if (library == null) {
      URL resource = resource(Platform.RESOURCE_PREFIX);
      try {
        library =
            new CachedLibrary("lightgbm", RELEASE, () -> CachedLibrary.read(resource))
                .load(LightGbm::new);
      } catch (IOException | LinkageError e) {
        throw new NoPlanException(
            NoPlanException.Reason.FAILED,
            "The forecaster lightgbm cannot run on %s: %s. It needs the C++ and OpenMP runtimes (libgomp1 on Debian, libomp from Homebrew). Install them, or choose the forecaster baseline."
                .formatted(Platform.RESOURCE_PREFIX, e.getMessage()),
            e);
      }
      loaded = library;
    }
    return library;
  }

  static @Nullable URL resource(String platform) {
    String name = RESOURCES.get(platform);
    return name == null ? null : LightGbm.class.getResource("/lightgbm4j/" + name);
  }

  Trees train(float[][] rows, float[] labels, float[] weights, Recipe recipe, Control control) {
    return train(rows, labels, weights, recipe, control, booster -> Trees.parse(save(booster)));
  }

  /** Trains, and reads what is wanted from the booster before it is freed. */
  <T> T train(
      float[][] rows,
      float[] labels,
      float[] weights,
      Recipe recipe,
      Control control,
      LongFunction<T> read) {
    int count = rows.length;
    int width = rows[0].length;
    float[] matrix = new float[count * width];
    for (int r = 0; r < count; r++) {
      System.arraycopy(rows[r], 0, matrix, r * width, width);
    }
    String objective =
        recipe.quantile() == 0.5 ? "regression_l1" : "quantile alpha=" + recipe.quantile();
    byte[] parameters =
        text(PARAMETERS + " num_leaves=" + recipe.leaves() + " objective=" + objective);
    // Every platform that has a build has 64-bit pointers.
    long[] data = {0};
    long[] booster = {0};
    try {
      call("DatasetCreateFromMat", matrix, FLOAT32, count, width, ROW_MAJOR, parameters, 0L, data);
      call("DatasetSetField", data[0], text("label"), labels, count, FLOAT32);
      call("DatasetSetField", data[0], text("weight"), weights, count, FLOAT32);
      call("BoosterCreate", data[0], parameters, booster);
      int[] finished = {0};
      for (int tree = 0; tree < recipe.trees() && finished[0] == 0; tree++) {
        control.throwIfCancelled();
        call("BoosterUpdateOneIter", booster[0], finished);
      }
      return read.apply(booster[0]);
    } finally {
      call("BoosterFree", booster[0]);
      call("DatasetFree", data[0]);
    }
  }

  /** The booster in LightGBM's text format. */
  String save(long booster) {
    long[] needed = {1 << 19};
    byte[] buffer;
    do {
      buffer = new byte[(int) needed[0]];
      call("BoosterSaveModelToString", booster, 0, -1, 0, (long) buffer.length, needed, buffer);
    } while (needed[0] > buffer.length);
    return new String(buffer, 0, (int) needed[0] - 1, StandardCharsets.US_ASCII);
  }

  void call(String name, Object... arguments) {
    if (function(name).invokeInt(arguments) != 0) {
      String reason = function("GetLastError").invokePointer(new Object[0]).getString(0);
      throw new NoPlanException(NoPlanException.Reason.FAILED, "LightGBM failed: " + reason);
    }
  }

  private Function function(String name) {
    return Jna.function(library, "LGBM_" + name);
  }

  static byte[] text(String value) {
    return (value + "\0").getBytes(StandardCharsets.US_ASCII);
  }
}
