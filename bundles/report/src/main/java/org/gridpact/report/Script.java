package org.gridpact.report;

import java.util.HashSet;
import java.util.Set;
import org.gridpact.support.view.ViewFiles;

/**
 * Joins JavaScript modules into one script, since a page opened from a file can import nothing. The
 * modules must keep to named imports and exports, and their top-level names must all differ.
 */
final class Script {
  private final Set<String> joined = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private Script() {}

  /** The module with this name, after all that it imports. */
  static String startingAt(String name) {
    Script script = new Script();
    script.add(name);
    return script.text.toString();
  }

  private void add(String name) {
    if (!joined.add(name)) {
      return;
    }
    // Browsers hash a script after turning its line ends into line feeds.
    String source = "\n".concat(ViewFiles.read(Script.class, name).replace("\r\n", "\n"));
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    int body = 0;
    for (int at = source.indexOf("\nimport "); at >= 0; at = source.indexOf("\nimport ", body)) {
      int path = source.indexOf("\"./", at) + "\"./".length();
      int end = source.indexOf("\";", path);
      add(folder.concat(source.substring(path, end)));
      body = end + "\";".length();
    }
    text.append(source.substring(body).replace("\nexport ", "\n"));
  }
}
