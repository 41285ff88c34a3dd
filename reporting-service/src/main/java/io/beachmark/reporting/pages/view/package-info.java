/** The parts that pages are made of, ready to be shown by the tags of the same names. */
@NullMarked
package io.beachmark.reporting.pages.view;

import org.jspecify.annotations.NullMarked;
