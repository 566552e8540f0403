package org.gridpact.support.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;

/**
 * Where an MQTT broker is, and how to sign in. Bad values throw {@link IllegalArgumentException}.
 *
 * @param url {@code tcp://} or {@code ssl://}, for which {@code mqtt://} and {@code mqtts://} may
 *     stand
 * @param user empty for none
 * @param caFile PEM certificates to trust in place of the JDK's; empty for none
 */
public record Broker(String url, String user, String password, String caFile) {
  public Broker {
    url = url.strip().replaceFirst("^mqtt://", "tcp://").replaceFirst("^mqtts://", "ssl://");
    url = url.replaceFirst("/$", "");
    // The address is never quoted here: a malformed one may hold a password.
    if (url.contains("@")) {
      throw new IllegalArgumentException(
          "The broker's address holds a user or password. Give them as settings of their own.");
    }
    if (!wellFormed(url)) {
      throw new IllegalArgumentException(
          "The broker's address is malformed. Write tcp://HOST:1883, or ssl://HOST:8883 for TLS.");
    }
    if (!caFile.isEmpty() && !url.startsWith("ssl")) {
      throw new IllegalArgumentException(
          "A CA file is given, but " + url + " is not encrypted. Write ssl://HOST:8883.");
    }
  }

  private static boolean wellFormed(String url) {
    try {
      return url.matches("(tcp|ssl)://[^/?#]+") && new URI(url).getPort() <= 65_535;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  MqttConnectOptions options() {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setConnectionTimeout(5);
    options.setKeepAliveInterval(15);
    options.setMaxInflight(1000);
    if (!user.isEmpty()) {
      options.setUserName(user);
      options.setPassword(password.toCharArray());
    }
    if (!caFile.isEmpty()) {
      options.setSocketFactory(trusting().getSocketFactory());
    }
    return options;
  }

  private SSLContext trusting() {
    try (InputStream in = Files.newInputStream(Path.of(caFile))) {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        trusted.setCertificateEntry("ca" + trusted.size(), each);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(
          "The CA file " + caFile + " cannot be read (" + e + "). Name a PEM file.", e);
    }
  }

  /** The address alone, so that printing a broker gives no secret away. */
  @Override
  public String toString() {
    return url;
  }
}
