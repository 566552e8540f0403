package org.gridpact.web;

/** Service, within this bundle: the server is listening. */
public interface SignIn {
  /** The console's address. It holds the operator's token if that was generated here. */
  String link();
}
