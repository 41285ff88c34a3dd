package io.beachmark.acquisition.imports;

import io.beachmark.acquisition.tests.Intake;
import io.beachmark.events.Digests;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.TestPlan;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.mapping.Converter;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings a file into a test's log. It reads the file twice: first to check every batch, and only
 * then to append them. The same file and mapping give the same source and batches, so the log
 * counts them once however often they are appended.
 */
@Singleton
class Importer {
    /** Each file is a source, and this leaves some of a test's 256 sources for its rigs. */
    private static final int MAX_FILES = 240;

    private static final int SOURCE_DIGITS = 16;

    /** The outcome of an import. Nothing was added if the file was {@code alreadyImported}. */
    record Receipt(ImportedFile file, boolean alreadyImported, List<Warning> warnings) {}

    private final Intake intake;
    private final ImportedFiles importedFiles;
    private final Clock clock;

    Importer(Intake intake, ImportedFiles importedFiles, Clock clock) {
        this.clock = clock;
        this.intake = intake;
        this.importedFiles = importedFiles;
    }

    Receipt run(String testId, Upload upload, @Nullable String name, Mapping given, Caller caller) {
        TestPlan plan = intake.plan(testId, caller);
        Mapping mapping = given.fittedTo(plan.definition());
        String source = "file-" + upload.sha256().substring(0, SOURCE_DIGITS);
        Check check = new Check(plan);
        List<Warning> warnings = convert(upload, mapping, source, check);
        Require.that(check.batches > 0, "", "The file gives no readings with this mapping.");
        ImportedFile file =
                new ImportedFile(
                        source,
                        name,
                        upload.bytes(),
                        upload.sha256(),
                        mapping.used(),
                        check.batches,
                        HexFormat.of().formatHex(check.digest.digest()),
                        caller.name(),
                        clock.instant(),
                        false);
        ImportedFile claim = claim(testId, file);
        if (!claim.readingsDigest().equals(file.readingsDigest())) {
            throw readDifferently(testId, claim);
        }
        if (claim.complete()) {
            return new Receipt(claim, true, warnings);
        }
        convert(upload, mapping, source, batch -> intake.accept(testId, batch, caller));
        return new Receipt(importedFiles.record(testId, claim.completed()), false, warnings);
    }

    private ImportedFile claim(String testId, ImportedFile file) {
        List<ImportedFile> earlier = importedFiles.of(testId);
        for (ImportedFile other : earlier) {
            if (other.source().equals(file.source())) {
                return other;
            }
        }
        if (earlier.size() >= MAX_FILES) {
            throw new ProblemException(
                    409,
                    "A test takes %s files by import. Send more with beachmark agent."
                            .formatted(MAX_FILES));
        }
        return importedFiles.record(testId, file);
    }

    private static ProblemException readDifferently(String testId, ImportedFile earlier) {
        return new ProblemException(
                409,
                "This file was imported into test "
                        + testId
                        + " at "
                        + earlier.importedAt()
                        + " with a mapping that gave other readings, and would count twice."
                        + " Nothing was added. To read it differently, import it into a new test.");
    }

    private static List<Warning> convert(
            Upload upload, Mapping mapping, String source, Consumer<ReadingBatch> sink) {
        ReadingBatch template =
                ReadingBatch.newBuilder().setSource(source).setHistorical(true).build();
        try (Recording recording = Recording.open(upload.file(), mapping.readOptions())) {
            return Converter.convert(recording, mapping, template, sink);
        }
    }

    /** The first pass, which keeps nothing but a count and a digest. */
    private static final class Check implements Consumer<ReadingBatch> {
        private final TestPlan plan;
        private final MessageDigest digest = Digests.sha256();
        private long batches;

        Check(TestPlan plan) {
            this.plan = plan;
        }

        @Override
        public void accept(ReadingBatch batch) {
            try {
                Intake.check(plan, Messages.check(batch));
            } catch (InvalidInputException e) {
                throw Refusal.of(
                        "The file's readings do not suit the test. In their batch %d, %s",
                        batches, String.valueOf(e.getMessage()));
            }
            digest.update(batch.toByteArray());
            batches++;
        }
    }
}
