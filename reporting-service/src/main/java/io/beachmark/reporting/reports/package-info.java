/** What the reports of all features share: downloads, excerpts and listings of fields. */
@NullMarked
package io.beachmark.reporting.reports;

import org.jspecify.annotations.NullMarked;
