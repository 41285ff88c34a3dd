/** The calculators as a command that needs no server. */
@NullMarked
package io.beachmark.cli.calculate;

import org.jspecify.annotations.NullMarked;
