/** Tests that use a whole lab as rigs and people do, and the harness that provides one. */
@NullMarked
package io.beachmark.system;

import org.jspecify.annotations.NullMarked;
