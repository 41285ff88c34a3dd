package io.beachmark.analysis.worker;

import io.beachmark.fold.TestAnalysis;

/**
 * What a worker needs to go on with a test.
 *
 * @param firstOffset where the test's events begin in its partition
 */
record SavedTest(long firstOffset, TestAnalysis.State analysis) {}
