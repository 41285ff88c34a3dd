/** Fitness for service of a flawed plate: stress intensity, failure assessment and growth. */
@NullMarked
package io.beachmark.mechanics.ndt.flaw;

import org.jspecify.annotations.NullMarked;
