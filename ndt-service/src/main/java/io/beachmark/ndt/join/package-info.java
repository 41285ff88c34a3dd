/** Joins inspections to tests by events: crack readings one way, and alerts. */
@NullMarked
package io.beachmark.ndt.join;

import org.jspecify.annotations.NullMarked;
