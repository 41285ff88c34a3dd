/** Talks to a running lab through its public API. */
@NullMarked
package io.beachmark.cli.client;

import org.jspecify.annotations.NullMarked;
