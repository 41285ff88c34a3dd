package io.beachmark.cli.agent;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabOptions;
import io.beachmark.cli.files.MappingOptions;
import io.beachmark.cli.files.ReadingOptions;
import io.beachmark.cli.files.TargetOptions;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.TestPlan;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.mechanics.Require;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Streams a machine's growing text files to a test. */
@Command(
        name = "agent",
        description = "Follow a machine's file or folder, and send its rows to a test.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  beachmark agent trends.csv --test weld-7 --definition test.json",
            "  beachmark agent exports --files \"*.trends.csv\" --test weld-7",
            "  beachmark agent trends.csv --test weld-7 --once"
        })
public final class AgentCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", description = "A text file, or a folder of successive files.")
    Path path = Path.of("");

    @Mixin TargetOptions target = new TargetOptions();

    @Option(
            names = "--files",
            paramLabel = "PATTERN",
            description = "Which files of a folder to read, such as *.csv. Default: all.")
    @Nullable String glob;

    @Option(
            names = "--once",
            description = "The machine has stopped: send all to the last line and cycle, and exit.")
    boolean once;

    @Option(names = "--historical", description = "The readings are old: alerts page nobody.")
    boolean historical;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "Sets several agents of one test apart. Default: agent.")
    String source = "agent";

    @Option(
            names = "--state",
            paramLabel = "FOLDER",
            description = "For bookmarks and unsent readings. Default: under ~/.beachmark/agent.")
    @Nullable Path stateFolder;

    @Option(
            names = "--interval",
            paramLabel = "SECONDS",
            description = "The time between two looks at the files. Default: 1.")
    double intervalSeconds = 1;

    @Mixin MappingOptions columns = new MappingOptions();
    @Mixin ReadingOptions reading = new ReadingOptions();
    @Mixin LabOptions labOptions = new LabOptions();
    @Spec @Nullable CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        target.check();
        Events.requireId("--source", source);
        Require.between("--interval", intervalSeconds, 0.01, 3600);
        boolean isFolder = Files.isDirectory(path);
        Require.that(isFolder || glob == null, "--files", "needs a folder that exists as PATH");
        Require.that(!once || Files.exists(path), "", "There is no file or folder " + path + ".");
        LabClient lab = labOptions.client();
        AgentLog log = new AgentLog(Objects.requireNonNull(spec).commandLine().getOut());
        Path folder = stateFolder == null ? usualStateFolder() : stateFolder;
        try (StateFolder state = new StateFolder(folder)) {
            AgentSetup setup = setUp(state, lab, log);
            WatchedFiles files =
                    isFolder
                            ? WatchedFiles.folder(path, Objects.requireNonNullElse(glob, "*"))
                            : WatchedFiles.file(path, setup.since());
            FileFollower follower = new FileFollower(files, state, reader(state, setup, log), log);
            Agent agent = new Agent(follower, state, lab, target.id(), log);
            log.say("Following " + path + " for test " + target.id() + ". State: " + folder);
            if (!once) {
                if (!Files.exists(path)) {
                    log.say(path + " does not exist yet, and is waited for.");
                }
                agent.follow(Duration.ofMillis(Math.round(intervalSeconds * 1000)));
                return 0;
            }
            agent.runOnce();
            Require.that(state.latest().isPresent(), "", "No file gave any rows.");
            log.say("The lab has all that was read.");
            return log.hasSkipped() ? 1 : 0;
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailure(
                    "A file cannot be read or written: " + CommandFailure.reason(e), e);
        }
    }

    private AgentSetup setUp(StateFolder state, LabClient lab, AgentLog log)
            throws IOException, InterruptedException {
        AgentSetup setup = state.setup().orElse(null);
        if (setup == null) {
            target.define(lab, log::say);
            setup = AgentSetup.first(lab, target.id(), source);
        } else {
            Require.that(
                    setup.testId().equals(target.id()) && setup.source().equals(source),
                    "--state",
                    "belongs to test " + setup.testId() + " and source " + setup.source());
            setup = setup.refreshed(lab);
        }
        state.save(setup);
        return setup;
    }

    private BatchReader reader(StateFolder state, AgentSetup setup, AgentLog log)
            throws IOException {
        Optional<Mapping> saved =
                columns.choosesColumns() ? columns.saved() : Optional.ofNullable(setup.mapping());
        ReadOptions options =
                reading.toReadOptions()
                        .orElse(saved.map(Mapping::readOptions).orElse(ReadOptions.DETECT));
        return new BatchReader(
                state,
                ReadingBatch.newBuilder().setSource(source).setHistorical(historical).build(),
                TestPlan.of(setup.definition()),
                options,
                recording -> columns.resolve(recording, options, saved, setup.definition()),
                log);
    }

    private Path usualStateFolder() {
        String id = Digests.id(source, path.toAbsolutePath().normalize().toString());
        return Path.of(
                System.getProperty("user.home"), ".beachmark", "agent", target.id() + "-" + id);
    }
}
