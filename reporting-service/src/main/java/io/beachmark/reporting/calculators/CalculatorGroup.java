package io.beachmark.reporting.calculators;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import io.beachmark.reporting.ui.Search;
import java.util.Arrays;
import java.util.List;

/** The calculators of one subject. */
public record CalculatorGroup(String id, String title, List<Card> cards) {
    /** What a page says of a calculator. */
    public record Card(String name, String title, String summary, String subject, String route) {
        static Card of(Calculator<?, ?> it) {
            return new Card(it.name(), it.title(), it.summary(), it.subject().title(), it.route());
        }
    }

    /** Returns the subjects that have a calculator which the search finds. */
    static List<CalculatorGroup> matching(Search search) {
        return Arrays.stream(Calculator.Subject.values())
                .map(
                        subject ->
                                new CalculatorGroup(
                                        subject.name(), subject.title(), cards(subject, search)))
                .filter(shelf -> !shelf.cards().isEmpty())
                .toList();
    }

    private static List<Card> cards(Calculator.Subject subject, Search search) {
        return Calculators.all().stream()
                .filter(calculator -> calculator.subject() == subject)
                .map(Card::of)
                .filter(it -> search.matches(it.name(), it.title(), it.summary(), it.subject()))
                .toList();
    }
}
