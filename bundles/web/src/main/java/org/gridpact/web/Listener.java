package org.gridpact.web;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens. It is checked here first, since Jetty only logs why it cannot start.
 *
 * @param keystore null for plain HTTP
 */
record Listener(InetAddress address, int port, @Nullable Path keystore) {
  private static final int BIND_TRIES = 20;

  static Listener checked(WebConfig config) throws IOException, InterruptedException {
    if (config.port() < 0 || config.port() > 65_535) {
      throw new IOException("There is no port " + config.port() + ". Choose one from 0 to 65535.");
    }
    Path keystore =
        config.keystore().isBlank()
            ? null
            : Path.of(config.data()).resolve(config.keystore()).toAbsolutePath();
    if (keystore != null) {
      checkKey(keystore, password(config).toCharArray());
    }
    try {
      InetAddress address = InetAddress.getByName(config.host());
      return new Listener(address, freePort(address, config.port()), keystore);
    } catch (IOException e) {
      throw new IOException(
          "Cannot listen on "
              + config.host()
              + ", port "
              + config.port()
              + ": "
              + e.getMessage()
              + ". Choose another --port or --host.",
          e);
    }
  }

  private static int freePort(InetAddress address, int port)
      throws IOException, InterruptedException {
    for (int tries = 1; ; tries++) {
      try (ServerSocket socket = new ServerSocket(port, 1, address)) {
        return socket.getLocalPort();
      } catch (BindException e) {
        if (tries == BIND_TRIES) {
          throw e;
        }
        // After a change of configuration, our own last server may still be stopping.
        Thread.sleep(100);
      }
    }
  }

  private static void checkKey(Path keystore, char[] password) throws IOException {
    try {
      KeyStore keys = KeyStore.getInstance(keystore.toFile(), password);
      for (String alias : Collections.list(keys.aliases())) {
        if (keys.getKey(alias, password) != null) {
          return;
        }
      }
      throw new IOException("it holds no private key");
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(
          "Cannot use the keystore "
              + keystore
              + ": "
              + e.getMessage()
              + ". Give a PKCS#12 file, and its password in GRIDPACT_KEYSTORE_PASSWORD.",
          e);
    }
  }

  private static String password(WebConfig config) {
    return config.keystorePassword().isEmpty()
        ? Objects.requireNonNullElse(System.getenv("GRIDPACT_KEYSTORE_PASSWORD"), "")
        : config.keystorePassword();
  }

  /** The configuration of a Felix Jetty that listens here and nowhere else. */
  Map<String, Object> jetty(WebConfig config) {
    Map<String, Object> jetty = new HashMap<>();
    jetty.put("org.apache.felix.http.host", address.getHostAddress());
    jetty.put("org.osgi.service.http.port", port);
    jetty.put("org.osgi.service.http.port.secure", port);
    jetty.put("org.apache.felix.http.enable", keystore == null);
    jetty.put("org.apache.felix.https.enable", keystore != null);
    jetty.put("org.apache.felix.http.context_path", "/");
    jetty.put("org.apache.felix.http.jetty.sendServerHeader", false);
    if (keystore != null) {
      jetty.put("org.apache.felix.https.keystore", keystore.toString());
      jetty.put("org.apache.felix.https.keystore.password", password(config));
      jetty.put("org.apache.felix.https.keystore.key.password", password(config));
    }
    return jetty;
  }

  /** Whether tokens would cross a network unencrypted. */
  boolean exposed() {
    return keystore == null && !address.isLoopbackAddress();
  }

  String url() {
    String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    return (keystore == null ? "http://" : "https://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + port
        + "/";
  }
}
