/** Makes each service's OpenAPI document say what its routes really take and give. */
@NullMarked
package io.beachmark.kit.openapi;

import org.jspecify.annotations.NullMarked;
