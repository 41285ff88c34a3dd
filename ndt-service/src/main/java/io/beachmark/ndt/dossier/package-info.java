/**
 * What follows from a specimen's signed inspections: flaws, their forecasts and the next
 * inspection.
 */
@NullMarked
package io.beachmark.ndt.dossier;

import org.jspecify.annotations.NullMarked;
