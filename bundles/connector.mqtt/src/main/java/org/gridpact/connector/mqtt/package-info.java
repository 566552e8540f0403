/** Connects sites to equipment through an MQTT broker. */
@NullMarked
package org.gridpact.connector.mqtt;

import org.jspecify.annotations.NullMarked;
