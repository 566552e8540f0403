package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.ShippedCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
  private static final String PASSWORD = "for-this-test";

  @Test
  void withAKeystoreOnlyHttpsIsServedAndABadOneOpensNoPort(@TempDir Path data) throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    String arguments =
        "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore server.p12 -storepass "
            + PASSWORD;
    List<String> command =
        Stream.concat(Stream.of(keytool), Stream.of(arguments.split(" "))).toList();
    assertThat(ShippedCommand.run(new ProcessBuilder(command).directory(data.toFile())).exitCode())
        .isZero();

    try (Served served =
        new Served(
            FrameworkKind.EQUINOX,
            data,
            Map.of("keystore", "server.p12", "keystorePassword", PASSWORD))) {
      served.client =
          HttpClient.newBuilder().sslContext(trusting(data.resolve("server.p12"))).build();
      assertThat(served.endpoints()).singleElement().asString().startsWith("https://127.0.0.1:");
      assertThat(served.get("/status").get("role").getAsString()).isEqualTo("operator");
      var plain =
          HttpRequest.newBuilder(URI.create("http://" + served.base.getAuthority())).build();
      assertThatIOException()
          .isThrownBy(() -> served.client.send(plain, HttpResponse.BodyHandlers.discarding()));

      served.container.configure(
          "org.gridpact.web",
          Map.of(
              "data",
              data.toString(),
              "port",
              0,
              "keystore",
              "server.p12",
              "keystorePassword",
              "wrong"));
      String failed =
          "(&(osgi.condition.id=org.gridpact.web.failed)(reason=*server.p12*GRIDPACT_KEYSTORE_PASSWORD*))";
      Served.await(
          "the failure",
          () ->
              served.container.context().getAllServiceReferences(null, failed) != null
                  && served.endpoints().isEmpty());
    }
  }

  private static SSLContext trusting(Path keystore) throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
