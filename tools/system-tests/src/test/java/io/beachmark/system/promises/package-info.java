/** Checks that a program written against a release still works: see docs/compatibility.md. */
@NullMarked
package io.beachmark.system.promises;

import org.jspecify.annotations.NullMarked;
