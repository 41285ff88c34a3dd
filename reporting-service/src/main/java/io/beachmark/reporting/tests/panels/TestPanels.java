package io.beachmark.reporting.tests.panels;

import java.util.List;
import java.util.function.Function;

/** The list of panels. */
public final class TestPanels {
    /** In the order in which their figures, charts and sheets appear. */
    private static final List<TestPanel> ALL =
            List.of(
                    new CrackPanel(),
                    new FailurePanel(),
                    new LoadPanel(),
                    new HypothesisPanel(),
                    new UltrasonicPanel(),
                    new ConditionPanel());

    private TestPanels() {}

    /** Joins what all panels give for one purpose. */
    public static <T> List<T> collect(Function<TestPanel, List<T>> purpose) {
        return ALL.stream().map(purpose).flatMap(List::stream).toList();
    }
}
