/** The fatigue life of welded joints, by nominal, hot-spot and notch stress and by strain. */
@NullMarked
package io.beachmark.mechanics.weld;

import org.jspecify.annotations.NullMarked;
