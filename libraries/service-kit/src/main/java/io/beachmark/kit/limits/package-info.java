/** Limits on requests, memory and disk, each with a quick refusal. */
@NullMarked
package io.beachmark.kit.limits;

import org.jspecify.annotations.NullMarked;
