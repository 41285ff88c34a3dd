package io.beachmark.kit.results;

import io.beachmark.events.Messages;
import io.beachmark.events.SavedCurve;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The saved S-N curves, in memory. A name keeps the first curve that the log holds for it. */
@Singleton
public class SavedCurves {
    private final Map<String, SavedCurve> curves = new ConcurrentHashMap<>();
    private final TopicMirror mirror;

    SavedCurves(Mirrors mirrors) {
        this.mirror = mirrors.follow(Topic.CURVES, this::remember);
    }

    /** Returns them all, by name. */
    public List<SavedCurve> all() {
        mirror.awaitLoaded();
        return curves.values().stream().sorted(Comparator.comparing(SavedCurve::getName)).toList();
    }

    /** Finds a curve, even one that another service saved a moment ago. */
    public Optional<SavedCurve> find(String name) {
        if (!curves.containsKey(name)) {
            mirror.catchUp();
        }
        return Optional.ofNullable(curves.get(name));
    }

    /** Returns once the view has every curve that was saved before this call. */
    public void catchUp() {
        mirror.catchUp();
    }

    /** Saves a curve, and returns the one that has its name: another, if that came first. */
    public SavedCurve add(SavedCurve curve) {
        mirror.append(curve.getName(), curve.toByteArray());
        return find(curve.getName()).orElseThrow();
    }

    private void remember(String name, byte[] curve) {
        curves.putIfAbsent(name, Messages.decode(curve, SavedCurve.class));
    }
}
