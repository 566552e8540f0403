package org.gridpact.support.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/**
 * A clean session at QoS 1 that connects in the background, and connects and subscribes again after
 * a break. Nothing is queued meanwhile: a late set-point is worse than none.
 */
public final class MqttLine implements AutoCloseable {
  /** Takes messages in the client's thread, so it must be quick. */
  @FunctionalInterface
  public interface Receiver {
    void receive(String topic, byte[] payload, boolean retained);
  }

  private static final System.Logger LOG = System.getLogger(MqttLine.class.getName());
  private static final long WAIT_MILLIS = 6000;
  private static final long LONGEST_PAUSE_MILLIS = 2000;
  private static final int REFUSED = 0x80;

  private final Broker broker;
  private final List<String> filters;
  private final @Nullable String presence;
  private final MqttConnectOptions options;
  private final MqttAsyncClient client;
  private final Thread keeper;
  private boolean connected;
  private long sessions;
  private String problem;
  private volatile boolean closed;

  /**
   * Starts to connect.
   *
   * @param presence a topic that retains {@code true} while this line is up, else {@code false}
   */
  public MqttLine(
      Broker broker, List<String> filters, @Nullable String presence, Receiver receiver) {
    this.broker = broker;
    this.filters = List.copyOf(filters);
    this.presence = presence;
    problem = "Still connecting to the broker " + broker + ".";
    options = broker.options();
    if (presence != null) {
      options.setWill(presence, "false".getBytes(UTF_8), 1, true);
    }
    // Brokers need only take ids of up to 23 letters and digits.
    String id = "gridpact" + UUID.randomUUID().toString().replace("-", "").substring(17);
    try {
      client = new PatientClient(broker.url(), id);
    } catch (MqttException e) {
      throw new IllegalArgumentException(explain(e), e);
    }
    client.setCallback(new Callback(receiver));
    keeper = new Thread(this::keepUp, "gridpact-mqtt");
    keeper.setDaemon(true);
    keeper.start();
  }

  /** Waits until the line is up and subscribed, or else throws the reason that it is not. */
  public synchronized void awaitConnected(Duration patience) throws IOException {
    long end = System.nanoTime() + patience.toNanos();
    try {
      while (!connected && !closed && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!connected) {
      throw new IOException(problem);
    }
  }

  /** How often the line has come up. A broker that restarted may have lost what it retained. */
  public synchronized long sessions() {
    return sessions;
  }

  /** Sends without waiting for the broker. Throws while the line is down. */
  public void publish(String topic, byte[] payload, boolean retained) throws IOException {
    awaitConnected(Duration.ZERO);
    try {
      client.publish(topic, payload, 1, retained);
    } catch (MqttException e) {
      throw new IOException(explain(e), e);
    }
  }

  private void keepUp() {
    long pauseMillis = 100;
    try {
      while (!closed) {
        try {
          connect();
          pauseMillis = 100;
        } catch (MqttException e) {
          down(explain(e));
          hangUp();
          pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
        }
        synchronized (this) {
          while (connected && !closed) {
            wait();
          }
          if (!closed) {
            TimeUnit.MILLISECONDS.timedWait(this, pauseMillis);
          }
        }
      }
      if (presence != null && client.isConnected()) {
        client.publish(presence, "false".getBytes(UTF_8), 1, true).waitForCompletion(1000);
      }
    } catch (InterruptedException | MqttException e) {
      LOG.log(System.Logger.Level.DEBUG, "Left the broker without a goodbye.", e);
    } finally {
      down("The connection to the broker " + broker + " is closed.");
      hangUp();
      try {
        client.close(true);
      } catch (MqttException e) {
        LOG.log(System.Logger.Level.DEBUG, "The client did not close.", e);
      }
    }
  }

  private void connect() throws MqttException {
    client.connect(options).waitForCompletion(WAIT_MILLIS);
    for (String filter : filters) {
      IMqttToken answer = client.subscribe(filter, 1);
      answer.waitForCompletion(WAIT_MILLIS);
      if (answer.getGrantedQos()[0] == REFUSED) {
        throw new MqttException(
            new IOException("it refused the topic " + filter + "; allow this user to read it"));
      }
    }
    if (presence != null) {
      client.publish(presence, "true".getBytes(UTF_8), 1, true);
    }
    synchronized (this) {
      connected = client.isConnected();
      sessions++;
      notifyAll();
    }
  }

  private void hangUp() {
    try {
      if (client.isConnected()) {
        client.disconnect(1000).waitForCompletion(2000);
      }
    } catch (MqttException e) {
      LOG.log(System.Logger.Level.DEBUG, "The broker did not see us leave.", e);
    }
    try {
      // This also ends an attempt on which the broker never answered.
      client.disconnectForcibly(0, 1, false);
    } catch (MqttException e) {
      LOG.log(System.Logger.Level.DEBUG, "The connection was already down.", e);
    }
  }

  private synchronized void down(String reason) {
    connected = false;
    problem = reason;
    notifyAll();
  }

  private String explain(Throwable failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    return "No connection to the broker "
        + broker
        + ": "
        + Objects.toString(cause.getMessage(), "it hung up")
        + ".";
  }

  /** Lets messages that are under way arrive, and ends the line's threads. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    try {
      keeper.join(2 * WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Callback implements MqttCallback {
    private final Receiver receiver;

    Callback(Receiver receiver) {
      this.receiver = receiver;
    }

    @Override
    public void connectionLost(Throwable cause) {
      down(explain(cause));
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      try {
        receiver.receive(topic, message.getPayload(), message.isRetained());
      } catch (RuntimeException e) {
        // The client would drop the connection over it.
        LOG.log(System.Logger.Level.WARNING, "A message on " + topic + " was not taken.", e);
      }
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
