package io.beachmark.cli.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private static final String EVENTS = "kafka/beachmark.test-events-0/00000000000000000000.log";
    private static final String LATER = "kafka/beachmark.test-events-0/00000000000000000042.log";
    private static final String SUMMARIES = "kafka/beachmark.summaries-0/00000000000000000000.log";
    private static final String STORE = "store/documents.mv";

    @TempDir Path scratch;
    private Path lab;
    private Path file;
    private Path restored;

    @BeforeEach
    void makeALab() throws IOException {
        lab = scratch.resolve("lab");
        file = scratch.resolve("lab.zip");
        restored = scratch.resolve("restored");
        for (String name :
                List.of("kafka/meta.properties", "lab.lock", EVENTS, LATER, SUMMARIES, STORE)) {
            write(lab.resolve(name), name);
        }
    }

    @Test
    void aWholeLogIsKeptWithoutResultsAndForItsOwnerOnly() throws IOException {
        assertThat(backUp()).isZero();
        BackupUnpacker.unpack(file, restored);

        assertThat(restored.resolve(EVENTS)).hasContent(EVENTS);
        assertThat(restored.resolve(STORE)).doesNotExist();
        assertThat(restored.resolve(SUMMARIES)).doesNotExist();
        assertThat(mode(file)).isEqualTo("rw-------");
        assertThat(mode(restored)).isEqualTo("rwx------");
    }

    @Test
    void resultsThatTheLogCanNoLongerGiveAreKept() throws IOException {
        Files.delete(lab.resolve(EVENTS));

        assertThat(backUp()).isZero();
        BackupUnpacker.unpack(file, restored);

        assertThat(restored.resolve(STORE)).hasContent(STORE);
        assertThat(restored.resolve(SUMMARIES)).hasContent(SUMMARIES);
    }

    @Test
    void aTrimmedLogWithoutItsStoreIsReportedAsIncomplete() throws IOException {
        Files.delete(lab.resolve(EVENTS));
        DataFolder.deleteTree(lab.resolve("store"));

        assertThat(backUp()).isEqualTo(3);
        assertThat(file).exists();
    }

    @Test
    void aTrimmedLogIsRebuiltOnlyByForce() throws Exception {
        Files.delete(lab.resolve(EVENTS));
        RebuildCommand rebuild = new RebuildCommand();
        rebuild.data = lab;

        assertThatThrownBy(rebuild::call).hasMessageContaining("would lose results");
        assertThat(lab.resolve(STORE)).exists();

        rebuild.force = true;
        assertThat(rebuild.call()).isZero();
        assertThat(lab.resolve(STORE)).doesNotExist();
    }

    @Test
    void attachmentsOnAnotherDiskAreKept() throws IOException {
        write(scratch.resolve("other-disk/ab/scan"), "radiograph");
        Files.createSymbolicLink(lab.resolve("attachments"), scratch.resolve("other-disk"));

        backUp();
        BackupUnpacker.unpack(file, restored);

        assertThat(restored.resolve("attachments/ab/scan")).hasContent("radiograph");
    }

    @Test
    void aLinkedFolderIsFilledIfEmptyAndOtherwiseLeftAlone() throws IOException {
        backUp();
        Path link =
                Files.createSymbolicLink(scratch.resolve("link"), Files.createDirectory(restored));

        BackupUnpacker.unpack(file, link);
        assertThat(restored.resolve(EVENTS)).hasContent(EVENTS);
        assertThat(mode(restored.resolve("kafka"))).isEqualTo("rwx------");

        assertThatThrownBy(() -> BackupUnpacker.unpack(file, link))
                .isInstanceOf(CommandFailure.class)
                .hasMessageContaining("is not empty");
        assertThat(link).isSymbolicLink();
    }

    @Test
    void anEntryOutsideTheFolderEndsTheRestoreAndLeavesNothing() throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(Backup.MARK));
            zip.write('1');
            zip.putNextEntry(new ZipEntry("../../stray"));
        }

        assertThatThrownBy(() -> BackupUnpacker.unpack(file, restored))
                .isInstanceOf(ZipException.class);
        assertThat(Backup.list(scratch)).containsExactly(lab, file);
    }

    private int backUp() {
        BackupCommand backup = new BackupCommand();
        backup.data.path = lab;
        backup.file = file;
        return backup.call();
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
