package io.beachmark.cli.lab;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The JVM options of a lab's processes. The user's own come last, and so win. */
final class JavaOptions {
    /**
     * Heaps start small and grow on demand. The metaspace starts large, which avoids full
     * collections at start.
     */
    private static final List<String> COMMON =
            List.of(
                    "-XX:+UseSerialGC",
                    "-Xms48m",
                    "-XX:MetaspaceSize=128m",
                    "-XX:+ExitOnOutOfMemoryError",
                    "-XX:-UsePerfData",
                    "-Dfile.encoding=UTF-8",
                    "-Djava.awt.headless=true");

    /** The processes that handle every sample. */
    private static final Set<String> BUSY =
            Set.of(Service.ACQUISITION.label(), Service.ANALYSIS.label());

    private static final int FEW_CORES = 4;
    private static final String COMPILER_LEVEL = "-XX:TieredStopAtLevel=";
    static final String DIRECTIVES = "compiler-directives.json";

    private final Path directives;

    JavaOptions(Path data) {
        directives = data.resolve(DIRECTIVES);
        try (InputStream text = JavaOptions.class.getResourceAsStream(DIRECTIVES)) {
            Files.copy(
                    Objects.requireNonNull(text), directives, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new CommandFailure(
                    "Cannot write " + directives + ": " + CommandFailure.reason(e), e);
        }
    }

    List<String> of(String process, int maxHeapMegabytes) {
        var own = new ArrayList<String>();
        for (String scope : List.of("", process.toUpperCase(Locale.ROOT) + "_")) {
            LabPlan.setting("BEACHMARK_" + scope + "JAVA_OPTIONS")
                    .ifPresent(options -> own.addAll(List.of(options.strip().split("\\s+"))));
        }
        var options = new ArrayList<>(COMMON);
        options.add("-Xmx" + maxHeapMegabytes + "m");
        if (BUSY.contains(process)) {
            // A heap that grows generously under load needs fewer full collections.
            options.addAll(List.of("-XX:MinHeapFreeRatio=70", "-XX:MaxHeapFreeRatio=85"));
        }
        if (Runtime.getRuntime().availableProcessors() <= FEW_CORES
                && own.stream().noneMatch(option -> option.startsWith(COMPILER_LEVEL))) {
            options.addAll(sparingCompiler(process));
        }
        options.addAll(own);
        return options;
    }

    /**
     * On a few cores, optimising the frameworks of six JVMs slows the start and the first minutes
     * of load. So only the code that loops over samples is optimised. The low thresholds end the
     * profiling of the other code early.
     */
    private List<String> sparingCompiler(String process) {
        if (!BUSY.contains(process)) {
            return List.of(COMPILER_LEVEL + 1);
        }
        return List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompilerDirectivesFile=" + directives,
                "-XX:Tier4InvocationThreshold=800",
                "-XX:Tier4MinInvocationThreshold=200",
                "-XX:Tier4CompileThreshold=3000");
    }
}
