/** Small tables of text and numbers, such as S-N results, crack readings and hardness. */
@NullMarked
package io.beachmark.formats.table;

import org.jspecify.annotations.NullMarked;
