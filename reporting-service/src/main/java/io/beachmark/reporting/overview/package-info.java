/** The page that shows the whole lab. */
@NullMarked
package io.beachmark.reporting.overview;

import org.jspecify.annotations.NullMarked;
