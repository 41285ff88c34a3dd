/** Takes a machine's files by upload, and remembers how each machine's columns are read. */
@NullMarked
package io.beachmark.acquisition.imports;

import org.jspecify.annotations.NullMarked;
