package org.gridpact.web;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The configuration {@code org.gridpact.web}. Without it no port is opened. */
@ObjectClassDefinition(name = "Gridpact console and REST API")
public @interface WebConfig {
  /** The folder for the tokens. */
  @AttributeDefinition(description = "The folder in which the tokens are kept.")
  String data() default "gridpact-data";

  /** The address to listen on. */
  @AttributeDefinition(description = "The address to listen on. 0.0.0.0 is every interface.")
  String host() default "127.0.0.1";

  /** The port to listen on. */
  @AttributeDefinition(description = "0 takes any free port.", min = "0", max = "65535")
  int port() default 8470;

  /** The key store for TLS. */
  @AttributeDefinition(
      required = false,
      description = "A PKCS#12 file with the server's key. With it, only HTTPS is served.")
  String keystore() default "";

  /** The key store's password. */
  @AttributeDefinition(
      required = false,
      type = AttributeType.PASSWORD,
      description = "By default, GRIDPACT_KEYSTORE_PASSWORD.")
  String keystorePassword() default "";

  /** The limit on a request's body. */
  @AttributeDefinition(description = "The largest body of a request.", min = "1", max = "1024")
  int maxBodyMegabytes() default 16;

  /** The limit on jobs. */
  @AttributeDefinition(description = "How many what-if runs may be queued or running.", min = "1")
  int maxJobs() default 8;
}
