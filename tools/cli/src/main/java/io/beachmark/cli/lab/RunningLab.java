package io.beachmark.cli.lab;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What {@code lab.json} says about the lab that runs in a data folder.
 *
 * @param pid the launcher's process id
 */
record RunningLab(String url, long pid, List<Member> processes) {

    /**
     * One process of the lab.
     *
     * @param startedAt tells the process from a later one that was given the same id
     */
    record Member(String name, long pid, int port, String startedAt, int restarts) {
        static String startOf(ProcessHandle process) {
            return process.info().startInstant().map(Instant::toString).orElse("");
        }

        /** Returns the process if it still runs. */
        Optional<ProcessHandle> find() {
            return ProcessHandle.of(pid)
                    .filter(process -> !startedAt.isEmpty() && startOf(process).equals(startedAt));
        }
    }
}
