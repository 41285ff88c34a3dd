/** The pulses of an ultrasonic rig: their stress, their ramps and the heat that they cause. */
@NullMarked
package io.beachmark.fold.ultrasonic;

import org.jspecify.annotations.NullMarked;
