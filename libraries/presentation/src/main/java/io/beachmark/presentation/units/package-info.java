/** The one table of units, for files, the API and the names of fields. */
@NullMarked
package io.beachmark.presentation.units;

import org.jspecify.annotations.NullMarked;
