/** Follows the files that a machine writes, and sends their rows to a test. */
@NullMarked
package io.beachmark.cli.agent;

import org.jspecify.annotations.NullMarked;
