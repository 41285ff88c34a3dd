/** Reports of tests and campaigns, to download and send on. */
@NullMarked
package io.beachmark.reporting.reports;

import org.jspecify.annotations.NullMarked;
