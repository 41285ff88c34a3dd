/** The JSON form of messages and records, with refusals that name the field. */
@NullMarked
package io.beachmark.events.json;

import org.jspecify.annotations.NullMarked;
