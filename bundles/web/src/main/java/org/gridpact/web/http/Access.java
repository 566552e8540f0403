package org.gridpact.web.http;

/** What a token allows. */
public enum Access {
  /** May only read. */
  VIEWER,
  OPERATOR
}
