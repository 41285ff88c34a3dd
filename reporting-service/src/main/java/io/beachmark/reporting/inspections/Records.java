package io.beachmark.reporting.inspections;

import io.beachmark.kit.http.ProblemException;
import io.beachmark.results.inspections.InspectionRecord;
import jakarta.inject.Singleton;

/** Gathers what the page and the report of a record or a specimen show. */
@Singleton
class Records {
    private final Ndt ndt;
    private final TestInspections tests;

    Records(Ndt ndt, TestInspections tests) {
        this.ndt = ndt;
        this.tests = tests;
    }

    RecordView view(String id) {
        InspectionRecord record = ndt.inspection(id);
        return new RecordView(record, specimen(record.inspection().specimen()));
    }

    SpecimenView specimen(String mark) {
        return tests.view(
                ndt.dossier(mark)
                        .orElseThrow(
                                () ->
                                        ProblemException.notFound(
                                                "Specimen "
                                                        + mark
                                                        + " has no inspection and no plan.")));
    }
}
