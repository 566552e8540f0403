package org.gridpact.harness;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a bundle from test classes with bnd, as a vendor would: {@code @Component} works. */
public final class TestBundle {
  private final String name;
  private final List<Class<?>> classes;
  private final Map<String, String> headers = new LinkedHashMap<>();

  private TestBundle(String name, List<Class<?>> classes) {
    this.name = name;
    this.classes = classes;
  }

  /** A bundle of these top-level classes and all that is nested in them. */
  public static TestBundle of(String symbolicName, Class<?>... classes) {
    return new TestBundle(symbolicName, List.of(classes));
  }

  /** Sets a manifest header or a bnd instruction. */
  public TestBundle header(String key, String value) {
    headers.put(key, value);
    return this;
  }

  /** Writes the jar to a temporary file, which goes when the JVM ends. */
  public Path build() {
    try (Builder builder = new Builder()) {
      Jar content = new Jar(name);
      for (Class<?> type : classes) {
        for (Class<?> member : type.getNestMembers()) {
          String path = member.getName().replace('.', '/') + ".class";
          content.putResource(path, Resource.fromURL(type.getResource("/" + path)));
        }
      }
      builder.setJar(content);
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        if (new File(entry).exists()) {
          builder.addClasspath(new File(entry));
        }
      }
      builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, name);
      builder.setProperty(Constants.BUNDLE_VERSION, "1.0.0");
      builder.setProperty(Constants.IMPORT_PACKAGE, "!org.jspecify.*, *");
      builder.setProperty(Constants.NOIMPORTJAVA, "true");
      headers.forEach(builder::setProperty);
      Jar jar = builder.build();
      if (!builder.isOk()) {
        throw new IllegalStateException(builder.getErrors().toString());
      }
      File file = Files.createTempFile(name, ".jar").toFile();
      file.deleteOnExit();
      jar.write(file);
      return file.toPath();
    } catch (Exception e) {
      throw new IllegalStateException("Cannot build the bundle " + name, e);
    }
  }
}
