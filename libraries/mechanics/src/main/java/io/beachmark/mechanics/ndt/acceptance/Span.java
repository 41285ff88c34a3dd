package io.beachmark.mechanics.ndt.acceptance;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A stretch along the weld, in exact millimetres. */
record Span(BigDecimal start, BigDecimal end) {
    /** Returns the stretch of an indication that has a length, from 0 if it has no position. */
    static Span of(Indication indication) {
        BigDecimal start = Sizes.exact(Objects.requireNonNullElse(indication.positionMm(), 0.0));
        return new Span(
                start, start.add(Sizes.exact(Objects.requireNonNull(indication.lengthMm()))));
    }

    /** Returns the largest summed length that a window holds, wherever it lies. */
    static double mostWithin(List<Span> spans, double windowMm) {
        BigDecimal width = Sizes.exact(windowMm);
        return spans.stream()
                .flatMap(
                        span ->
                                Stream.of(
                                        new Span(span.start, span.start.add(width)),
                                        new Span(span.end.subtract(width), span.end)))
                .mapToDouble(window -> window.held(spans))
                .max()
                .orElse(0);
    }

    BigDecimal length() {
        return end.subtract(start);
    }

    /** Returns the clear distance to another stretch, which is negative if they overlap. */
    BigDecimal gapTo(Span other) {
        return start.max(other.start).subtract(end.min(other.end));
    }

    Span joinedWith(Span other) {
        return new Span(start.min(other.start), end.max(other.end));
    }

    private double held(List<Span> spans) {
        return spans.stream()
                .map(span -> gapTo(span).negate().max(BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
