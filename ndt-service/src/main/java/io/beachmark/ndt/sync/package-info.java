/** Joins inspections to tests by events: crack readings one way, and alerts. */
@NullMarked
package io.beachmark.ndt.sync;

import org.jspecify.annotations.NullMarked;
