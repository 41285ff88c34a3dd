/** The life cycle that every service shares. */
@NullMarked
package io.beachmark.kit;

import org.jspecify.annotations.NullMarked;
