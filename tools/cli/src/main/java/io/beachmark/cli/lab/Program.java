package io.beachmark.cli.lab;

import java.util.List;
import java.util.Map;

/**
 * How to run one process of a lab.
 *
 * @param settings environment variables, which unlike a command line can hold secrets
 * @param storage whether others keep their data in it, so that it has to stop after them
 */
record Program(
        String name,
        int port,
        List<String> command,
        Map<String, String> settings,
        Probe readiness,
        Probe liveness,
        boolean storage) {}
