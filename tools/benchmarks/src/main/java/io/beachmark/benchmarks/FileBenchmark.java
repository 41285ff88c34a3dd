package io.beachmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * The whole command {@code beachmark count}, under a heap of 256 MB, on a small and a 1 GB file.
 */
final class FileBenchmark {
    private static final long LARGE_BYTES = 1_000_000_000;
    private static final int BLOCK_ROWS = 10_000;

    private FileBenchmark() {}

    static void measure(Figures figures) throws IOException, InterruptedException {
        byte[] rows = simulatedRows();
        Path file = Files.createTempFile("beachmark-benchmark-", ".csv");
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write("Force (kN),Displacement (mm)\n".getBytes(UTF_8));
            out.write(rows);
            figures.put("smallFileSeconds", secondsToCount(file));
            for (long written = rows.length; written < LARGE_BYTES; written += rows.length) {
                out.write(rows);
            }
            figures.put("csvMbPerSecond", Files.size(file) / 1e6 / secondsToCount(file));
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] simulatedRows() {
        IntToDoubleFunction force = Signals.gaussian();
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < BLOCK_ROWS; i++) {
            double kn = force.applyAsDouble(i);
            rows.append(String.format(Locale.ROOT, "%.5f,%.6f", kn, kn / 200)).append('\n');
        }
        return rows.toString().getBytes(UTF_8);
    }

    private static double secondsToCount(Path file) throws IOException, InterruptedException {
        ProcessBuilder count =
                new ProcessBuilder(
                        BenchLab.SCRIPT, "count", file.toString(), "--channel", "Force", "--json");
        count.environment().put("BEACHMARK_NO_BUILD", "1");
        count.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
        long start = System.nanoTime();
        Process process = count.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(output);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
