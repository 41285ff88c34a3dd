/** Tells people of alerts by webhook and e-mail, once, and keeps the history of it. */
@NullMarked
package io.beachmark.reporting.notifications;

import org.jspecify.annotations.NullMarked;
