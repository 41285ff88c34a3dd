/**
 * The design and calibration of ultrasonic fatigue tests, after P. Swacha (Politechnika Bydgoska).
 */
@NullMarked
package io.beachmark.mechanics.ultrasonic;

import org.jspecify.annotations.NullMarked;
