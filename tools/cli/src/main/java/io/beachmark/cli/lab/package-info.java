/** The launcher: starts a whole lab on one machine and keeps it running. */
@NullMarked
package io.beachmark.cli.lab;

import org.jspecify.annotations.NullMarked;
