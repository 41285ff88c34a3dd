/** Workmanship: indications judged against a replaceable set of rules. */
@NullMarked
package io.beachmark.mechanics.ndt.acceptance;

import org.jspecify.annotations.NullMarked;
