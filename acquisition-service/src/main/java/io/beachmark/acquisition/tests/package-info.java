/** Defines tests and takes their readings into the log. */
@NullMarked
package io.beachmark.acquisition.tests;

import org.jspecify.annotations.NullMarked;
