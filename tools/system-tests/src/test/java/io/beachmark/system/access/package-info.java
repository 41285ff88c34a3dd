/** Who may do what, and what the lab refuses to protect itself. */
@NullMarked
package io.beachmark.system.access;

import org.jspecify.annotations.NullMarked;
