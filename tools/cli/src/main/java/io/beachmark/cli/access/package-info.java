/** The commands that manage a lab's users and tokens. */
@NullMarked
package io.beachmark.cli.access;

import org.jspecify.annotations.NullMarked;
