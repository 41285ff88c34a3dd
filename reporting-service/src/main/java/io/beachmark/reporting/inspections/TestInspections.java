package io.beachmark.reporting.inspections;

import io.beachmark.kit.results.TestDirectory;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestSummary;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.SpecimenTests;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Finds the inspections of a test's specimen. It reads the stored dossier, so a test's page and
 * report do not need the ndt service to be up.
 */
@Singleton
public class TestInspections {
    private final Documents<Dossier> dossiers;
    private final TestDirectory directory;

    TestInspections(Store store, TestDirectory directory) {
        this.dossiers = store.documents(Dossier.COLLECTION, Dossier.class);
        this.directory = directory;
    }

    public Optional<SpecimenView> of(TestResult test) {
        return dossiers.find(TestSummary.of(test, 0).specimen()).map(this::view);
    }

    SpecimenView view(Dossier dossier) {
        return new SpecimenView(dossier, SpecimenTests.of(dossier.specimen(), directory.all()));
    }
}
