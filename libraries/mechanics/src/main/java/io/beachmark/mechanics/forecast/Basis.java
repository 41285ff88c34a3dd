package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.calculator.Describe;
import java.util.List;

/**
 * What a forecast rests on.
 *
 * @param siblings the finished tests that it used
 * @param siblingsThroughDeltaK how many of them had another load or geometry
 * @param ownReadings the readings of the crack itself
 * @param givenConstants it used Paris constants that were given beforehand
 */
public record Basis(
        @Describe("Finished tests used") List<String> siblings,
        @Describe("Of those, under another load or geometry") int siblingsThroughDeltaK,
        @Describe("Own readings") int ownReadings,
        @Describe("Given constants used") boolean givenConstants,
        @Describe("In words") String summary) {

    static Basis of(List<Sibling> used, int ownReadings, boolean givenConstants) {
        int transferred = (int) used.stream().filter(each -> !each.sameConditions()).count();
        String own = ownReadings + (ownReadings == 1 ? " reading" : " readings") + " of this crack";
        String constants = givenConstants ? ", the given Paris constants" : "";
        String others =
                used.isEmpty()
                        ? " and no finished test"
                        : " and "
                                + used.size()
                                + (used.size() == 1 ? " finished test" : " finished tests");
        String through =
                transferred == 0 ? "" : " (" + transferred + " under other conditions, through ΔK)";
        return new Basis(
                used.stream().map(Sibling::name).toList(),
                transferred,
                ownReadings,
                givenConstants,
                own + constants + others + through + ".");
    }
}
