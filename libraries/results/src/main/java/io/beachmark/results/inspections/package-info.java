/** What inspectors state, and the documents that the ndt service derives from it. */
@NullMarked
package io.beachmark.results.inspections;

import org.jspecify.annotations.NullMarked;
