/** The result documents: what the workers store in MongoDB and the API returns. */
@NullMarked
package io.beachmark.results;

import org.jspecify.annotations.NullMarked;
