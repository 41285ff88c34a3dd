/** Whether a reading would lead to an alert that reaches somebody. */
@NullMarked
package io.beachmark.reporting.health;

import org.jspecify.annotations.NullMarked;
