/** The {@code beachmark} command and what its subcommands share. */
@NullMarked
package io.beachmark.cli;

import org.jspecify.annotations.NullMarked;
