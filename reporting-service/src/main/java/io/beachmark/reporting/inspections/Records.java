package io.beachmark.reporting.inspections;

import io.beachmark.kit.http.ProblemException;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.clients.ServiceFailures;
import io.beachmark.results.inspections.InspectionRecord;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Gathers what the page and the report of a record or a specimen show. */
@Singleton
class Records {
    private final NdtClient ndt;
    private final TestInspections tests;

    Records(@RestClient NdtClient ndt, TestInspections tests) {
        this.ndt = ndt;
        this.tests = tests;
    }

    RecordView view(String id) {
        InspectionRecord record = ndt.inspection(id);
        return new RecordView(record, specimen(record.inspection().specimen()));
    }

    SpecimenView specimen(String mark) {
        return tests.view(
                ServiceFailures.unlessMissing(() -> ndt.dossier(mark))
                        .orElseThrow(
                                () ->
                                        ProblemException.notFound(
                                                "Specimen "
                                                        + mark
                                                        + " has no inspection and no plan.")));
    }
}
