/** The demo's simulated inspector, with a weld of their own to follow. */
@NullMarked
package io.beachmark.cli.inspector;

import org.jspecify.annotations.NullMarked;
