/** The forms that start a test, correct it, take its crack readings and end it. */
@NullMarked
package io.beachmark.reporting.tests.edit;

import org.jspecify.annotations.NullMarked;
