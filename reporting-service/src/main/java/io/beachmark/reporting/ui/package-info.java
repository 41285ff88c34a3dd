/** The parts that pages and forms are made of, ready to be shown by the tags of the same names. */
@NullMarked
package io.beachmark.reporting.ui;

import org.jspecify.annotations.NullMarked;
