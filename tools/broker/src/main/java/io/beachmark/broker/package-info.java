/** The Kafka broker that a lab on one workstation runs for itself. */
@NullMarked
package io.beachmark.broker;

import org.jspecify.annotations.NullMarked;
