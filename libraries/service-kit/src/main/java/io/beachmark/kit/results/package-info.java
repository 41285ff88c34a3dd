/** Reading the workers' results. */
@NullMarked
package io.beachmark.kit.results;

import org.jspecify.annotations.NullMarked;
