/** A test's loads: from samples, blocks and peaks to cycles and damage. */
@NullMarked
package io.beachmark.fold.load;

import org.jspecify.annotations.NullMarked;
