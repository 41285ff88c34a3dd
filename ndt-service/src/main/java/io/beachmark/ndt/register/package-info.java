/** The register of inspections: a fold over its log, the way into it, and its copy in MongoDB. */
@NullMarked
package io.beachmark.ndt.register;

import org.jspecify.annotations.NullMarked;
