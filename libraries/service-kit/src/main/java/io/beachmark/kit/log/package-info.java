/** The Kafka log: its topics, appending to them and following them. */
@NullMarked
package io.beachmark.kit.log;

import org.jspecify.annotations.NullMarked;
