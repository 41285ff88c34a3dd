package io.beachmark.acquisition.mqtt;

import com.google.protobuf.Message;
import io.beachmark.acquisition.tests.Intake;
import io.beachmark.events.CrackReading;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.http.RequestBodies;
import io.beachmark.kit.limits.Census;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/** Reads an MQTT message by its topic, and holds it to the rules of the same request over HTTP. */
@Singleton
class MqttIntake {
    private static final Logger LOG = Logger.getLogger(MqttIntake.class);
    private static final Caller GATEWAY = Caller.internal("mqtt");
    private static final Pattern TOPIC =
            Pattern.compile("/tests/([^/]+)/(readings|end)(/protobuf)?");

    private final Intake intake;
    private final RefusedMessages refused;

    MqttIntake(Intake intake, RefusedMessages refused) {
        this.intake = intake;
        this.refused = refused;
    }

    /** Tells whether the message is dealt with. If not, the lab is busy: offer it again. */
    boolean offer(String prefix, ReceivedMessage message) {
        try {
            Optional<Problem> problem = tryToAccept(prefix, message);
            if (problem.isPresent() && problem.get().status() == 503) {
                return false;
            }
            problem.ifPresent(cause -> refused.add(message, cause));
            return true;
        } catch (UnavailableException e) {
            LOG.debug("An MQTT message waits for Kafka", e);
            return false;
        }
    }

    private Optional<Problem> tryToAccept(String prefix, ReceivedMessage message) {
        try {
            accept(prefix, message);
            return Optional.empty();
        } catch (InvalidInputException | ProblemException e) {
            return Optional.of(Problem.of(e));
        }
    }

    private void accept(String prefix, ReceivedMessage message) {
        String topic = message.topic();
        byte[] payload = message.payload();
        Matcher levels = TOPIC.matcher(topic.substring(Math.min(prefix.length(), topic.length())));
        Require.that(
                topic.startsWith(prefix) && levels.matches(),
                "topic",
                "must be "
                        + prefix
                        + "/tests/ID/readings or .../end, with /protobuf after it for Protobuf");
        Require.that(
                message.bytes() <= RequestBodies.MAX_BYTES,
                "",
                "The message is above the limit of 32 MiB.");
        String testId = Events.requireId("id", levels.group(1));
        boolean protobuf = levels.group(3) != null;
        if (levels.group(2).equals("end")) {
            TestEvent.Relay relay =
                    message.retained() ? TestEvent.Relay.RETAINED : TestEvent.Relay.FORWARDED;
            intake.end(testId, read(payload, protobuf, TestEnd.class), relay, GATEWAY);
        } else {
            ReadingBatch batch = read(payload, protobuf, ReadingBatch.class);
            Require.that(
                    !message.retained()
                            || batch.getCracksList().stream()
                                    .noneMatch(CrackReading::hasCorrection),
                    "cracks",
                    "must hold no correction in a retained message, which could undo a later one");
            intake.accept(testId, batch, GATEWAY);
        }
    }

    /** The census refuses what is above the limits before anything is built from it. */
    private static <M extends Message> M read(byte[] payload, boolean protobuf, Class<M> type) {
        if (protobuf) {
            Census.ofProtobuf(payload, type);
            return Messages.check(Messages.decode(payload, type));
        }
        Census.ofJson(payload);
        return Json.read(payload, type);
    }
}
