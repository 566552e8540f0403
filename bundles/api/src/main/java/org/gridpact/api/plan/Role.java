package org.gridpact.api.plan;

/** What an asset is for, so that reports, studies and dispatch need not know its type. */
public enum Role {
  /** Draws power that the plan takes as given, though it may shed some. */
  DEMAND,
  /** Draws power at times that the plan chooses. */
  FLEXIBLE_DEMAND,
  RENEWABLE,
  GENERATOR,
  STORAGE,
  /** The connection that takes up whatever the rest leaves over. */
  GRID
}
