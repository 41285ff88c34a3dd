/** The list of tests, and the page of one test. */
@NullMarked
package io.beachmark.reporting.pages.tests;

import org.jspecify.annotations.NullMarked;
