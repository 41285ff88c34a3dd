/** The list of tests, and the page and report of one test. */
@NullMarked
package io.beachmark.reporting.tests;

import org.jspecify.annotations.NullMarked;
