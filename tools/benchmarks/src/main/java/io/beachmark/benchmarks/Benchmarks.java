package io.beachmark.benchmarks;

import java.util.List;

/** Runs the benchmarks that its arguments name, or all of them. */
public final class Benchmarks {
    private static final List<String> PARTS =
            List.of("counter", "length", "files", "pipeline", "pages");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> named = List.of(args).stream().filter(arg -> !arg.equals("--json")).toList();
        if (!PARTS.containsAll(named)) {
            System.err.println("Usage: run [--json] [counter] [length] [files] [pipeline] [pages]");
            System.exit(2);
        }
        List<String> parts = named.isEmpty() ? PARTS : named;
        Figures figures = new Figures();
        if (parts.contains("counter")) {
            CounterBenchmark.measure(figures);
        }
        if (parts.contains("length")) {
            LongTestBenchmark.measure(figures);
        }
        if (parts.contains("files")) {
            FileBenchmark.measure(figures);
        }
        if (parts.contains("pipeline") || parts.contains("pages")) {
            try (BenchLab lab = new BenchLab(figures)) {
                if (parts.contains("pipeline")) {
                    new PipelineBenchmark(lab, figures).measure();
                }
                if (parts.contains("pages")) {
                    new PagesBenchmark(lab, figures).measure();
                }
            }
        }
        System.out.println(named.size() < args.length ? figures.json() : figures.table());
        System.exit(0);
    }
}
