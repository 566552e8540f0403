package org.gridpact.cli.serve;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.cli.Terminal;
import org.gridpact.support.text.TextFiles;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * The folder into which users drop bundles and {@code .cfg} files. File Install watches it, except
 * for the configurations that also take keys from the command line: it would drop those keys.
 */
final class LoadFolder {
  private static final String INSTALLER = "felix.fileinstall.";

  private final Path data;
  private final Path folder;
  private final ConfigurationAdmin admin;
  private final Map<String, Map<String, Object>> flags = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private boolean edited;

  LoadFolder(Path data, ConfigurationAdmin admin) throws IOException {
    this.data = data;
    this.admin = admin;
    folder = Files.createDirectories(data.resolve("load"));
  }

  /** Sets a configuration to its file's keys, if it has a file, with these in front of them. */
  void own(String pid, Map<String, Object> keys) throws IOException {
    flags.put(pid, keys);
    apply(pid, text(pid));
  }

  /** Applies the files of such configurations that have changed. */
  void refresh(Terminal terminal) {
    for (String pid : flags.keySet()) {
      try {
        String text = text(pid);
        if (!text.equals(texts.get(pid))) {
          edited = true;
          apply(pid, text);
        }
      } catch (IOException | InputException e) {
        terminal.warn(file(pid) + " is not applied: " + e.getMessage());
      }
    }
  }

  /** Whether a file was edited since the start. A slip in one must not end dispatch. */
  boolean edited() {
    return edited;
  }

  private Path file(String pid) {
    return folder.resolve(pid + ".cfg");
  }

  private String text(String pid) throws IOException {
    return Files.isRegularFile(file(pid)) ? TextFiles.read(file(pid)) : "";
  }

  private void apply(String pid, String text) throws IOException {
    texts.put(pid, text);
    Properties written = new Properties();
    try {
      written.load(new StringReader(text));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          new Fault(
              new Place(file(pid).toString(), 0, ""),
              "It holds a malformed escape.",
              "Write a backslash twice."));
    }
    Map<String, Object> keys = new HashMap<>();
    written.forEach((key, value) -> keys.put(key.toString(), value));
    keys.putAll(flags.getOrDefault(pid, Map.of()));
    configure(pid, keys);
  }

  void configure(String pid, Map<String, ?> keys) throws IOException {
    admin.getConfiguration(pid, "?").update(FrameworkUtil.asDictionary(keys));
  }

  /** Has File Install take all else in the folder, now and whenever it changes. */
  void watch(List<String> except) throws IOException {
    String skipped =
        except.stream().map(pid -> Pattern.quote(pid + ".cfg")).collect(Collectors.joining("|"));
    Map<String, String> keys = new HashMap<>();
    keys.put(INSTALLER + "dir", folder.toString());
    keys.put(INSTALLER + "tmpdir", data.resolve("tmp").toString());
    keys.put(INSTALLER + "filter", "(?!(" + skipped + ")$).*[.](jar|cfg|config)");
    keys.put(INSTALLER + "poll", "500");
    keys.put(INSTALLER + "noInitialDelay", "true");
    keys.put(INSTALLER + "log.level", "2");
    admin
        .createFactoryConfiguration("org.apache.felix.fileinstall", "?")
        .update(FrameworkUtil.asDictionary(keys));
  }
}
