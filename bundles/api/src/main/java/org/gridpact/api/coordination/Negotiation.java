package org.gridpact.api.coordination;

import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** A coordinator's view of one run. Not thread-safe. Arrays are shared and must not be changed. */
@ProviderType
public interface Negotiation {
  Settings settings();

  Horizon horizon();

  /**
   * Solves all sites as one program instead of negotiating. It needs every site's data, so it
   * throws {@link InputException} if one is remote.
   */
  void solveJointly();

  /** What is to be agreed. {@link Terms} have one value for each. */
  List<LinkQuantity> quantities();

  /** The sites that take part. Every quantity belongs to two of them. */
  List<SiteAgent> agents();

  /** Where to start: no flows at a typical price, or what was reached earlier in the run. */
  Terms start();

  /** False once the gap is proven, or rounds or time have run out. */
  boolean isOpen();

  /**
   * One round: every agent answers its request, all at once. Both lists are in the order of {@link
   * #agents()}. The engine may end the coordinator's call from any method with an unchecked
   * exception, which must be let through.
   */
  List<Offer> exchange(List<Request> requests);

  /**
   * States the best guess after a round. The engine decides when a guess is worth the round that it
   * takes to try it out and prove its gap, and always tries the last.
   */
  void propose(Terms terms);
}
