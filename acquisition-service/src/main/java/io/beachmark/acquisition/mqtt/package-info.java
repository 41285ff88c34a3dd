/** Takes readings from an MQTT broker, and records the messages that it refuses. */
@NullMarked
package io.beachmark.acquisition.mqtt;

import org.jspecify.annotations.NullMarked;
