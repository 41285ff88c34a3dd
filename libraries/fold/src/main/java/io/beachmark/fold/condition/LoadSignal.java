package io.beachmark.fold.condition;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.presentation.units.KnownUnit;
import io.beachmark.presentation.units.KnownUnit.Kind;
import io.beachmark.presentation.units.UnitTable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Picks a test's load and displacement from its sampled channels, and gives them as cycles. The two
 * are paired where a batch has as many samples of each.
 */
final class LoadSignal {
    private static final Set<Kind> LOADS = Set.of(Kind.FORCE, Kind.MOMENT, Kind.STRESS);

    /** The load's channel, and the unit in which its cycles are given. */
    record Channel(String name, String unit) {}

    record State(
            @Nullable Channel load, @Nullable String displacement, SampleCycles.State cycles) {}

    private final @Nullable String counted;
    private final SampleCycles cycles;
    private @Nullable Channel load;
    private @Nullable String displacement;

    /**
     * Starts a signal, or goes on from a saved state.
     *
     * @param counted the channel that the definition names for damage
     */
    LoadSignal(@Nullable String counted, @Nullable State saved, long cyclesBefore) {
        this.counted = counted;
        cycles = new SampleCycles(saved == null ? null : saved.cycles(), cyclesBefore);
        load = saved == null ? null : saved.load();
        displacement = saved == null ? null : saved.displacement();
    }

    void read(ReadingBatch batch, Consumer<LoadCycle> receiver) {
        List<Samples> all = batch.getSamplesList();
        load = load == null ? choose(all) : load;
        if (load == null) {
            return;
        }
        for (Samples samples : all) {
            if (samples.getChannel().equals(load.name())) {
                read(samples, load, stroke(all, samples), receiver);
            }
        }
    }

    SampleCycles cycles() {
        return cycles;
    }

    @Nullable Channel channel() {
        return load;
    }

    State state() {
        return new State(load, displacement, cycles.state());
    }

    private void read(
            Samples samples,
            Channel channel,
            @Nullable Samples stroke,
            Consumer<LoadCycle> receiver) {
        Optional<KnownUnit> known = UnitTable.find(samples.getUnit());
        boolean converts = known.isPresent() && kind(channel.unit()) == known.get().kind();
        if (!converts && !samples.getUnit().equals(channel.unit())) {
            return;
        }
        double factor = converts ? size(samples.getUnit()) / size(channel.unit()) : 1;
        double toMm = stroke == null ? 0 : size(stroke.getUnit());
        for (int i = 0; i < samples.getValuesCount(); i++) {
            double mm = stroke == null ? Double.NaN : stroke.getValues(i) * toMm;
            LoadCycle ended = cycles.add(samples.getValues(i) * factor, mm);
            if (ended != null) {
                receiver.accept(ended);
            }
        }
    }

    private @Nullable Samples stroke(List<Samples> all, Samples force) {
        for (Samples samples : all) {
            boolean isChosen = displacement == null || displacement.equals(samples.getChannel());
            if (isChosen
                    && kind(samples.getUnit()) == Kind.LENGTH
                    && samples.getValuesCount() == force.getValuesCount()) {
                displacement = samples.getChannel();
                return samples;
            }
        }
        return null;
    }

    /** Prefers the counted channel if it is a load, then any load, then a counted gauge. */
    private @Nullable Channel choose(List<Samples> all) {
        List<Samples> loads =
                all.stream().filter(each -> LOADS.contains(kind(each.getUnit()))).toList();
        return loads.stream()
                .filter(each -> each.getChannel().equals(counted))
                .findFirst()
                .or(() -> loads.stream().findFirst())
                .or(() -> gauge(all))
                .map(
                        each ->
                                new Channel(
                                        each.getChannel(),
                                        kind(each.getUnit()) == Kind.FORCE ? "kN" : each.getUnit()))
                .orElse(null);
    }

    private Optional<Samples> gauge(List<Samples> all) {
        return all.stream()
                .filter(each -> counted == null || each.getChannel().equals(counted))
                .findFirst()
                .filter(each -> Set.of(Kind.STRAIN, Kind.OTHER).contains(kind(each.getUnit())));
    }

    private static Kind kind(String unit) {
        return UnitTable.find(unit).map(KnownUnit::kind).orElse(Kind.OTHER);
    }

    private static double size(String unit) {
        return UnitTable.find(unit).map(KnownUnit::size).orElse(1.0);
    }
}
