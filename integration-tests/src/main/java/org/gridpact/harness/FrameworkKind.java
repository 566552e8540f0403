package org.gridpact.harness;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.launch.FrameworkFactory;

/** The frameworks that the bundles must run on. */
public enum FrameworkKind {
  EQUINOX,
  FELIX;

  private static @Nullable ClassLoader equinoxLoader;

  FrameworkFactory factory() throws IOException, ReflectiveOperationException {
    if (this == FELIX) {
      return new org.apache.felix.framework.FrameworkFactory();
    }
    return equinoxLoader()
        .loadClass("org.eclipse.osgi.launch.EquinoxFactory")
        .asSubclass(FrameworkFactory.class)
        .getConstructor()
        .newInstance();
  }

  private static synchronized ClassLoader equinoxLoader() throws IOException {
    if (equinoxLoader == null) {
      URL jar = Product.distribution().home().resolve("lib/org.eclipse.osgi.jar").toUri().toURL();
      equinoxLoader = new EquinoxLoader(jar);
    }
    return equinoxLoader;
  }

  /** Both frameworks carry a version of Felix's resolver, so they cannot share a class path. */
  private static final class EquinoxLoader extends URLClassLoader {
    EquinoxLoader(URL jar) {
      super(new URL[] {jar}, FrameworkKind.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("org.apache.felix.resolver.")) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
      }
    }
  }
}
