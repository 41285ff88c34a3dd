/** Campaigns: what a set of tests and imported specimens say together. */
@NullMarked
package io.beachmark.analysis.campaigns;

import org.jspecify.annotations.NullMarked;
