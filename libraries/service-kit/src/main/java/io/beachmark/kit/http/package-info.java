/** Request bodies, pages of lists, and errors as RFC 9457 problem documents. */
@NullMarked
package io.beachmark.kit.http;

import org.jspecify.annotations.NullMarked;
