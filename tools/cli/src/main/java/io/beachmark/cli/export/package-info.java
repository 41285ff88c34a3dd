/** Downloads a test's readings and results. */
@NullMarked
package io.beachmark.cli.export;

import org.jspecify.annotations.NullMarked;
