package org.gridpact.support.mqtt;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/**
 * A client that reads nothing until it has written. Paho polls until its receiver runs, so a peer
 * that hangs up at once, such as a proxy without its broker, would end the receiver unseen and
 * leave a thread polling for good, at every attempt.
 */
final class PatientClient extends MqttAsyncClient {
  PatientClient(String url, String id) throws MqttException {
    super(url, id, new MemoryPersistence());
  }

  @Override
  protected NetworkModule[] createNetworkModules(String address, MqttConnectOptions options)
      throws MqttException {
    return Stream.of(super.createNetworkModules(address, options))
        .map(module -> new Gated(module, new CountDownLatch(1)))
        .toArray(NetworkModule[]::new);
  }

  private record Gated(NetworkModule module, CountDownLatch gate) implements NetworkModule {
    @Override
    public void start() throws IOException, MqttException {
      module.start();
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return new FilterInputStream(module.getInputStream()) {
        @Override
        public int read() throws IOException {
          try {
            gate.await();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
          }
          return in.read();
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
          // Every packet begins with a single byte, so the gate is open by now.
          return in.read(bytes, from, length);
        }
      };
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
      return new FilterOutputStream(module.getOutputStream()) {
        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          gate.countDown();
          out.write(bytes, from, length);
        }
      };
    }

    @Override
    public void stop() throws IOException {
      gate.countDown();
      module.stop();
    }

    @Override
    public String getServerURI() {
      return module.getServerURI();
    }
  }
}
