/** What a record or message looks like as JSON, for forms, help texts and OpenAPI. */
@NullMarked
package io.beachmark.events.schema;

import org.jspecify.annotations.NullMarked;
