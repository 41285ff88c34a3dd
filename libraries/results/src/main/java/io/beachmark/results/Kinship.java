package io.beachmark.results;

import io.beachmark.events.Digests;
import io.beachmark.events.SiblingCurve;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a test offers to the forecasts of its campaign, and what it has been told for its own.
 *
 * @param curve its crack's growth, without its id and position; absent while it is running
 * @param known the finished tests whose curves are in its log
 */
public record Kinship(@Nullable SiblingCurve curve, List<Known> known) {
    /** How many finished tests a forecast learns from: those that ended last. */
    public static final int MOST_SIBLINGS = 64;

    /** A sibling's curve, by the place in its log that it reflects and a digest of its content. */
    public record Known(String test, long position, String digest) {
        public static Known of(SiblingCurve curve) {
            byte[] content = curve.toBuilder().clearPosition().build().toByteArray();
            return new Known(
                    curve.getTest(),
                    curve.getPosition(),
                    Digests.id(HexFormat.of().formatHex(content)));
        }
    }
}
