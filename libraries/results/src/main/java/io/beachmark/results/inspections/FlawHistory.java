package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One flaw, followed through a specimen's signed inspections.
 *
 * @param removed whether an inspection has reported it ground out or repaired
 */
public record FlawHistory(
        String name, @Nullable String weld, boolean removed, List<Sighting> sightings) {
    /**
     * The flaw as one inspection measured it.
     *
     * @param forecast the size to which the inspections before it allowed it to have grown
     * @param outgrewForecast whether it measured deeper or longer than that
     */
    public record Sighting(
            String inspection,
            Technique method,
            long cycle,
            @Nullable Double heightMm,
            @Nullable Double lengthMm,
            @Nullable SurfaceFlaw forecast,
            boolean outgrewForecast) {}
}
