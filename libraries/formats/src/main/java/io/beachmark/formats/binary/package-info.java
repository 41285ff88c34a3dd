/** Readers of binary recordings: TDMS, RPC III and catman. */
@NullMarked
package io.beachmark.formats.binary;

import org.jspecify.annotations.NullMarked;
