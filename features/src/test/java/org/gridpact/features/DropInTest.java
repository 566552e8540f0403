package org.gridpact.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.live.Live;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.SynchronousBundleListener;

/** The OpenEMS drop-in, in a host that has what an Edge has: Felix, SCR and File Install. */
class DropInTest {
  @TempDir Path folder;

  private List<Path> unpack() throws IOException {
    try (ZipFile zip =
        new ZipFile(Product.root().resolve("features/target/gridpact-openems.zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = folder.resolve("unpacked").resolve(entry.getName());
        Files.createDirectories(file.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
    try (Stream<Path> jars = Files.list(folder.resolve("unpacked/load"))) {
      return jars.toList();
    }
  }

  @Test
  void addsNoLibraryAndAsksTheHostForNone() throws IOException {
    List<Path> jars = unpack();
    assertThat(jars).hasSizeGreaterThan(10);
    for (Path path : jars) {
      try (JarFile jar = new JarFile(path.toFile())) {
        var headers = jar.getManifest().getMainAttributes();
        assertThat(headers.getValue("Bundle-SymbolicName")).startsWith("org.gridpact.");
        assertThat(packages(headers.getValue("Export-Package")))
            .allMatch(name -> name.startsWith("org.gridpact.api"));
        assertThat(packages(headers.getValue("Import-Package")))
            .as("%s", path)
            .allMatch(
                name ->
                    name.matches(
                        "(org.gridpact.api|org.osgi|javax?|sun|com.sun|org.w3c|org.xml)\\b.*"));
      }
    }
  }

  private static List<String> packages(String header) {
    return header == null ? List.of() : List.of(header.replaceAll("\"[^\"]*\"", "").split(","));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void plansWithoutAPortAndWithoutRestartingTheHost() throws Exception {
    Path load = Files.createDirectory(folder.resolve("load"));
    Set<String> before = listening();
    try (Container host =
        Container.on(FrameworkKind.FELIX)
            .without("org.gridpact.*")
            .with("org.apache.felix.fileinstall")
            .property("felix.fileinstall.dir", load.toString())
            .property("felix.fileinstall.poll", "200")
            .start()) {
      List<String> disturbed = new CopyOnWriteArrayList<>();
      host.context()
          .addBundleListener(
              (SynchronousBundleListener)
                  event -> disturbed.add(event.getBundle().getSymbolicName()));
      for (Path jar : unpack()) {
        // The harness shares the API from its own class path.
        if (!jar.endsWith("org.gridpact.api.jar")) {
          Files.move(jar, load.resolve(jar.getFileName()));
        }
      }
      Path ours = folder.resolve("unpacked/gridpact");
      Files.copy(ours.resolve("templates/case.json"), ours.resolve("case.json"));
      String template = Files.readString(ours.resolve("templates/org.gridpact.runtime.cfg"));
      Files.writeString(
          load.resolve("org.gridpact.runtime.cfg"), template.replace("= gridpact", "= " + ours));

      Live.await("the scheduler starts", () -> !host.services(Scheduler.class).isEmpty());
      Scheduler scheduler = host.service(Scheduler.class);
      Live.await("there is a plan", () -> scheduler.active().isPresent());
      assertThat(scheduler.dispatch().enabled()).isFalse();
      assertThat(before).containsAll(listening());
      assertThat(disturbed).isNotEmpty().allMatch(name -> name.startsWith("org.gridpact."));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOpenPortWouldBeSeen() throws IOException {
    int before = listening().size();
    try (ServerSocket port = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(listening()).hasSize(before + 1);
    }
  }

  /** This process's sockets that wait for connections or datagrams. */
  private static Set<String> listening() throws IOException {
    Set<String> waiting = new HashSet<>();
    for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path file = Path.of("/proc/self/net", table);
      for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
        String[] cells = line.strip().split("\\s+");
        if (cells[3].equals("0A") || table.startsWith("udp")) {
          waiting.add("socket:[" + cells[9] + "]");
        }
      }
    }
    Set<String> own = new HashSet<>();
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      try {
        own.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (java.nio.file.NoSuchFileException closedMeanwhile) {
        own.add("closed meanwhile");
      }
    }
    own.retainAll(waiting);
    return own;
  }
}
