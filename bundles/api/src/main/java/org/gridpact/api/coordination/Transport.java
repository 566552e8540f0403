package org.gridpact.api.coordination;

import java.time.Duration;
import java.util.Optional;
import org.gridpact.api.InputException;
import org.gridpact.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Extension point: carries messages between a coordinator and sites on other machines. A message
 * may be lost, late or repeated; the engine copes with that. The transport vouches for its sender.
 */
@ConsumerType
public interface Transport extends Provider {
  /**
   * A message from the coordinator to a site, or from a site to the coordinator.
   *
   * @param site the site that it is for, or from
   */
  record Message(String site, String text) {}

  /** One party's connection. It reconnects by itself until it is closed. */
  @ConsumerType
  interface Line extends AutoCloseable {
    /** Does not wait, and drops a message that cannot be sent now. */
    void send(Message message);

    Optional<Message> receive(Duration wait);

    /** How long a site may stay silent before it is dropped. */
    Duration patience();

    /** Why nothing can be sent now, in a sentence; empty while the line is up. */
    Optional<String> problem();

    @Override
    void close();
  }

  /** Connects a coordinator. Throws {@link InputException} if the transport is not set up. */
  Line coordinator(String market);

  /** Connects a site. Throws {@link InputException} if the transport is not set up. */
  Line site(String market, String site);
}
