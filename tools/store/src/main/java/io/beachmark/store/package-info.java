/** The MongoDB-protocol store that a lab on one workstation runs for itself. */
@NullMarked
package io.beachmark.store;

import org.jspecify.annotations.NullMarked;
