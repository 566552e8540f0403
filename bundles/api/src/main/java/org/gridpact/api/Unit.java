package org.gridpact.api;

/** What a number measures. Readers convert files to these units. */
public enum Unit {
  NONE(""),
  /** A part of a whole, from 0 to 1. */
  SHARE("share"),
  KW("kW"),
  KVAR("kvar"),
  KWH("kWh"),
  KW_PER_HOUR("kW/h"),
  HOURS("h"),
  SECONDS("s"),
  /** An amount in the case's currency. */
  MONEY("¤"),
  PRICE_PER_HOUR("¤/h"),
  PRICE_PER_KWH("¤/kWh"),
  PRICE_PER_KW("¤/kW"),
  KV("kV"),
  PER_UNIT("p.u."),
  OHMS("Ω"),
  AMPS("A");

  private final String symbol;

  Unit(String symbol) {
    this.symbol = symbol;
  }

  /** The symbol shown beside a value, for a case in the given currency. */
  public String symbol(String currency) {
    return symbol.replace("¤", currency);
  }
}
