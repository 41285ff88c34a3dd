/** The routes under /api/v1/ndt. */
@NullMarked
package io.beachmark.ndt.api;

import org.jspecify.annotations.NullMarked;
