/** The page that imports a machine's file into a test. */
@NullMarked
package io.beachmark.reporting.imports;

import org.jspecify.annotations.NullMarked;
