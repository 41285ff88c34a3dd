/** How numbers, times and states are written for people. */
@NullMarked
package io.beachmark.presentation;

import org.jspecify.annotations.NullMarked;
