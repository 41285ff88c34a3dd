/** Who is calling, and in which roles. */
@NullMarked
package io.beachmark.kit.access;

import org.jspecify.annotations.NullMarked;
