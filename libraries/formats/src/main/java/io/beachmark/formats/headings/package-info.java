/** What the heading of a column says: its unit and its meaning, in four languages. */
@NullMarked
package io.beachmark.formats.headings;

import org.jspecify.annotations.NullMarked;
