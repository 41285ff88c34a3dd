/** The pages of campaigns. */
@NullMarked
package io.beachmark.reporting.campaigns;

import org.jspecify.annotations.NullMarked;
