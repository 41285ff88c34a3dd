/** Users, tokens, the audit trail and the lab's disk. */
@NullMarked
package io.beachmark.reporting.administration;

import org.jspecify.annotations.NullMarked;
