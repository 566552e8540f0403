/** A connection to an MQTT broker. A bundle that uses it includes {@code cnf/mqtt.bnd}. */
@NullMarked
package org.gridpact.support.mqtt;

import org.jspecify.annotations.NullMarked;
