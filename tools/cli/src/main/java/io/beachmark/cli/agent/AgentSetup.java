package io.beachmark.cli.agent;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabException;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.TestDefinition;
import io.beachmark.formats.mapping.Mapping;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the agent has learnt from the lab, kept so that it can start again without it.
 *
 * @param mapping the one that is saved for the test's machine
 * @param since when the agent first ran
 */
record AgentSetup(
        String testId,
        String source,
        TestDefinition definition,
        @Nullable Mapping mapping,
        Instant since) {

    /** The part of a result that names the sources. */
    record Applied(Map<String, Long> applied) {}

    /** Asks the lab for the first time, and makes sure that no agent has sent these rows yet. */
    static AgentSetup first(LabClient lab, String testId, String source)
            throws InterruptedException {
        AgentSetup setup = fetch(lab, testId, source, Instant.now());
        Optional<Applied> result =
                lab.find("/api/v1/results/tests/" + LabClient.encode(testId), Applied.class);
        if (result.isPresent() && result.get().applied().containsKey(source)) {
            throw new CommandFailure(
                    ("Test %s already has readings from the source %s, but this state folder knows"
                                    + " of none, so rows could count twice. Name the earlier folder"
                                    + " with --state, or for other readings another --source.")
                            .formatted(testId, source));
        }
        return setup;
    }

    /** Asks the lab again, and keeps the stored setup if the lab is unreachable. */
    AgentSetup refreshed(LabClient lab) throws InterruptedException {
        try {
            return fetch(lab.withPatience(Duration.ZERO), testId, source, since);
        } catch (LabException e) {
            if (e.isRefusal()) {
                throw e;
            }
            return this;
        }
    }

    private static AgentSetup fetch(LabClient lab, String testId, String source, Instant since)
            throws InterruptedException {
        TestDefinition definition = lab.definition(testId);
        Mapping mapping = lab.savedMapping(definition.getMachine()).orElse(null);
        return new AgentSetup(testId, source, definition, mapping, since);
    }
}
