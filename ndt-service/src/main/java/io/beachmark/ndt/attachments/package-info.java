/** Photographs and DICONDE files: checked by their content and kept under their hash. */
@NullMarked
package io.beachmark.ndt.attachments;

import org.jspecify.annotations.NullMarked;
