/** The dashboard's main journeys, in a real browser. */
@NullMarked
package io.beachmark.system.browser;

import org.jspecify.annotations.NullMarked;
