/** What every command shows its user: tables, numbers, warnings and failures. */
@NullMarked
package io.beachmark.cli.terminal;

import org.jspecify.annotations.NullMarked;
