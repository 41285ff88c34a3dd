package io.beachmark.cli.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.TestPlan;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.mapping.Proposal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each row's force is its cycle number, so the peaks show any row that is lost or repeated. */
class FileFollowerTest {
    private static final String HEADINGS = "Cycle,Force max (kN),Force min (kN)\r\n";
    private static final TestDefinition TEST =
            TestDefinition.newBuilder().setMachine("rig").build();

    private final List<ReadingBatch> sent = new ArrayList<>();
    private final StringWriter said = new StringWriter();
    private Path stateFolder = Path.of("");
    private Path folder = Path.of("");
    private Path file = Path.of("");
    private @Nullable String glob;
    private boolean skipBadLines;
    private boolean isSilent;
    private long clock = 1_000_000;

    @BeforeEach
    void makeFolders(@TempDir Path root) throws IOException {
        stateFolder = root.resolve("state");
        folder = Files.createDirectory(root.resolve("rig"));
        file = folder.resolve("data.csv");
    }

    @Test
    void aFileCutAnywhereGivesEachRowOnceAcrossRestarts() throws IOException {
        Random random = new Random(11);
        String whole = HEADINGS + rows(1, 200).stripTrailing();
        for (int at = 0; at < whole.length(); ) {
            int end = Math.min(whole.length(), at + 1 + random.nextInt(150));
            append(file, whole.substring(at, end));
            at = end;
            read(false);
            if (random.nextInt(3) == 0) {
                send();
            }
        }
        assertSent(199);
        read(true);
        assertSent(200);
    }

    @Test
    void aFileRotatedTwiceWhileTheAgentWasOffIsReadInOrder() throws IOException {
        append(file, HEADINGS + rows(1, 10));
        read(false);
        append(file, rows(11, 20).stripTrailing());
        Files.move(file, folder.resolve("data.csv.2"));
        append(folder.resolve("data.csv.1"), HEADINGS + rows(21, 30));
        append(file, HEADINGS + rows(31, 90));
        append(folder.resolve("data2.csv"), HEADINGS + rows(500, 510));
        read(false);
        assertSent(90);
    }

    @Test
    void rowsWaitOnDiskWhenTheirFileIsOverwritten() throws IOException {
        append(file, HEADINGS + rows(1, 10));
        read(false);
        Files.delete(file);
        append(file, HEADINGS + rows(11, 40));
        read(false);
        assertSent(40);
        assertThat(said.toString()).contains("data.csv is gone or overwritten");
    }

    @Test
    void aFileThatIsWrittenAnewFromItsStartIsNotCountedAgain() throws IOException {
        append(file, HEADINGS + rows(1, 20));
        read(false);
        Files.delete(file);
        append(file, HEADINGS + rows(1, 8));
        read(false);
        append(file, rows(9, 25));
        read(false);
        assertSent(25);
    }

    @Test
    void aFolderIsReadOldestFirstWithoutItsCopiesAndOtherFiles() throws IOException {
        glob = "*.csv";
        append(folder.resolve("part-9.csv"), HEADINGS + rows(1, 10));
        append(folder.resolve("part-10.csv"), HEADINGS + rows(11, 11));
        append(folder.resolve("backup.csv"), HEADINGS + rows(1, 10));
        append(folder.resolve("other.txt"), HEADINGS + rows(500, 510));
        append(folder.resolve("part-11.csv"), HEADINGS + rows(12, 30));
        read(false);
        assertSent(30);
    }

    @Test
    void batchesWrittenJustBeforeAKillAreCutAgainAndNeverSent() throws IOException {
        append(file, HEADINGS + rows(1, 10));
        read(false);
        Path bookmark = stateFolder.resolve("files/0.json");
        byte[] before = Files.readAllBytes(bookmark);
        append(file, rows(11, 20));
        read(false);
        Files.write(bookmark, before);
        assertSent(10);
        append(file, rows(21, 30));
        read(false);
        assertSent(30);
    }

    @Test
    void aBadLineStopsTheAgentUntilItIsToldToSkipIt() throws IOException {
        append(file, HEADINGS + rows(1, 10));
        read(false);
        append(file, "11,1x1,0\r\n" + rows(11, 20));
        assertThatThrownBy(() -> read(false)).hasMessageContaining("data.csv: Line 12");
        skipBadLines = true;
        read(false);
        assertSent(20);
    }

    @Test
    void aCycleThatGoesOnInTheNextFileGivesOnePeak() throws IOException {
        glob = "*";
        String headings = "Cycle,Force (kN)\n";
        append(folder.resolve("a.csv"), headings + "1,0\n1,1\n2,0\n2,0.5\n");
        read(false);
        append(folder.resolve("b.csv"), headings + "2,2\n2,1.5\n3,0\n3,3\n");
        read(true);
        assertSent(3);
    }

    @Test
    void theLastCycleIsSentOnceTheMachineIsSilentButNoHalfLine() throws IOException {
        append(file, "Cycle,Force (kN)\n1,0\n1,1\n2,0\n2,2\n3,0\n3,1\n3,");
        isSilent = true;
        read(false);
        assertSent(2);

        append(file, "3\n");
        read(false);
        assertSent(3);
    }

    private static String rows(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(cycle -> cycle + "," + cycle + ".0,0.0\r\n")
                .collect(Collectors.joining());
    }

    private void append(Path target, String text) throws IOException {
        Files.writeString(target, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Files.setLastModifiedTime(target, FileTime.from(Instant.ofEpochSecond(clock++)));
    }

    /** Starts from what is on disk, as after a restart, and reads all that there is. */
    private void read(boolean finished) throws IOException {
        ReadOptions options = new ReadOptions(null, null, null, null, skipBadLines);
        AgentLog log = new AgentLog(new PrintWriter(said));
        try (StateFolder state = new StateFolder(stateFolder)) {
            BatchReader reader =
                    new BatchReader(
                            state,
                            ReadingBatch.newBuilder().setSource("agent").build(),
                            TestPlan.of(TEST),
                            options,
                            recording -> Proposal.of(recording, options),
                            log);
            WatchedFiles files =
                    glob == null
                            ? WatchedFiles.file(file, Instant.EPOCH)
                            : WatchedFiles.folder(folder, glob);
            FileFollower follower = new FileFollower(files, state, reader, log);
            for (int steps = 0; follower.step(finished); steps++) {
                assertThat(steps).isLessThan(100);
            }
            if (isSilent) {
                follower.closeCycle();
            }
        }
    }

    private void send() throws IOException {
        try (StateFolder state = new StateFolder(stateFolder)) {
            while (state.unsent() > 0) {
                assertThat(state.oldest().getSequence()).isEqualTo(sent.size());
                sent.add(state.oldest());
                state.removeOldest();
            }
        }
    }

    private void assertSent(int cycles) throws IOException {
        send();
        List<Double> forces =
                sent.stream()
                        .flatMap(batch -> batch.getPeaksList().stream())
                        .map(Peak::getMaxForceKn)
                        .toList();
        assertThat(forces)
                .as(said::toString)
                .isEqualTo(IntStream.rangeClosed(1, cycles).asDoubleStream().boxed().toList());
    }
}
