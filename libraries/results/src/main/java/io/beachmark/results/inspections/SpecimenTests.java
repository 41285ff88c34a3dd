package io.beachmark.results.inspections;

import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The tests of one specimen, laid end to end on the specimen's own cycle count. A specimen that
 * survives one test brings that test's cycles into the next.
 */
public record SpecimenTests(List<Run> runs) {
    /**
     * One test.
     *
     * @param firstCycle the specimen's count when the test began
     */
    public record Run(TestSummary test, long firstCycle) {
        /** Returns the specimen's count now, or at the test's end. */
        public long reachedCycle() {
            return firstCycle + test.cycle();
        }
    }

    /** Orders the tests of a specimen among any others. */
    public static SpecimenTests of(String specimen, Collection<TestSummary> tests) {
        List<TestSummary> own =
                tests.stream()
                        .filter(test -> test.specimen().equals(specimen))
                        .sorted(
                                Comparator.comparing(TestSummary::definedAt)
                                        .thenComparing(TestSummary::id))
                        .toList();
        return new SpecimenTests(
                own.stream().map(test -> new Run(test, cyclesBefore(test, own))).toList());
    }

    /** Returns the test during which the specimen had a count, or else its last one. */
    public Optional<Run> at(long cycle) {
        return runs.stream()
                .filter(
                        run ->
                                run.test().state() == TestState.RUNNING
                                        || (cycle <= run.reachedCycle() && run.test().cycle() > 0))
                .findFirst()
                .or(this::last);
    }

    public Optional<Run> last() {
        return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
    }

    public Optional<Run> named(String testId) {
        return runs.stream().filter(run -> run.test().id().equals(testId)).findFirst();
    }

    private static long cyclesBefore(TestSummary test, List<TestSummary> tests) {
        return tests.subList(0, tests.indexOf(test)).stream()
                .filter(earlier -> earlier.state() != TestState.RUNNING)
                .mapToLong(TestSummary::cycle)
                .sum();
    }
}
