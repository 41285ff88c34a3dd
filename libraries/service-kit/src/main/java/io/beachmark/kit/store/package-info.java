/** Documents in MongoDB, each derived from the log and stored with its position in it. */
@NullMarked
package io.beachmark.kit.store;

import org.jspecify.annotations.NullMarked;
