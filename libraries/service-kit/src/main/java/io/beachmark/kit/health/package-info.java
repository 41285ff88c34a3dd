/** How a service shows a fault that keeps readings from leading to an alert. */
@NullMarked
package io.beachmark.kit.health;

import org.jspecify.annotations.NullMarked;
