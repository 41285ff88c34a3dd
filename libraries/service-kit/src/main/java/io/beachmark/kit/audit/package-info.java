/** The record of who changed what. */
@NullMarked
package io.beachmark.kit.audit;

import org.jspecify.annotations.NullMarked;
