package io.beachmark.ndt.register;

import io.beachmark.ndt.dossier.Dossiers;
import io.beachmark.ndt.dossier.SpecimenFile;
import io.beachmark.results.inspections.Dossier;
import org.jspecify.annotations.Nullable;

/** A specimen's file at one moment. Its dossier is worked out once, when it is first wanted. */
public final class Snapshot {
    private final SpecimenFile file;
    private @Nullable Dossier dossier;

    Snapshot(SpecimenFile file) {
        this.file = file;
    }

    public SpecimenFile file() {
        return file;
    }

    public synchronized Dossier dossier() {
        if (dossier == null) {
            dossier = Dossiers.of(file);
        }
        return dossier;
    }
}
