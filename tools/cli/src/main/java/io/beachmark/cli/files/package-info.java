/** The commands that read a machine's file with no server: inspect, count and analyse. */
@NullMarked
package io.beachmark.cli.files;

import org.jspecify.annotations.NullMarked;
