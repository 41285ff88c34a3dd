/** Readers of files that hold rows of cells: delimited text, MTS, LVM and xlsx. */
@NullMarked
package io.beachmark.formats.text;

import org.jspecify.annotations.NullMarked;
