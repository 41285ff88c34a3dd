package io.beachmark.analysis.worker;

import io.beachmark.fold.TestAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * What a worker needs to go on with a test.
 *
 * @param firstOffset where the test's events begin in its partition
 * @param correctionOffset where a superseded analysis stopped; if absent, at the stored position
 */
record SavedTest(long firstOffset, TestAnalysis.State analysis, @Nullable Long correctionOffset) {}
