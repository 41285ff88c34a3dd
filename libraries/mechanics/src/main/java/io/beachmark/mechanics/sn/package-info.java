/** S-N curves and fatigue limits fitted to the lives of finished specimens. */
@NullMarked
package io.beachmark.mechanics.sn;

import org.jspecify.annotations.NullMarked;
