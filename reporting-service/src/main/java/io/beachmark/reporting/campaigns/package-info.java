/** The pages and reports of campaigns. */
@NullMarked
package io.beachmark.reporting.campaigns;

import org.jspecify.annotations.NullMarked;
