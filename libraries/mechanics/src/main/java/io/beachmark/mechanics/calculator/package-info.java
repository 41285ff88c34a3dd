/** The declaration of a stateless method, from which its route, form and command are made. */
@NullMarked
package io.beachmark.mechanics.calculator;

import org.jspecify.annotations.NullMarked;
