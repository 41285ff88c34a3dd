/** Simulated rigs: physical models with seeded scatter that drive a lab as real rigs do. */
@NullMarked
package io.beachmark.cli.simulator;

import org.jspecify.annotations.NullMarked;
