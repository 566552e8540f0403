/** Carries the messages between a coordinator and remote sites over an MQTT broker. */
@NullMarked
package org.gridpact.coordination.mqtt;

import org.jspecify.annotations.NullMarked;
