/** Uploads a machine's finished files to a test. */
@NullMarked
package io.beachmark.cli.importing;

import org.jspecify.annotations.NullMarked;
