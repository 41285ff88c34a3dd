package io.beachmark.system;

import static io.beachmark.system.LabClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One lab goes through all of these. The two tests that stop it come last. */
@TestMethodOrder(OrderAnnotation.class)
class LauncherIT {
    private static final String DEFINITION =
            """
            {"machine": "rig-1", "damage": {"channel": "stress",
             "curve": {"measure": "range", "stressMpa": 80, "cycles": 2000000, "slope": 3}}}""";

    private static Lab lab;

    @BeforeAll
    static void start() {
        lab = Lab.start();
    }

    @AfterAll
    static void stop() {
        lab.close();
    }

    @Test
    void aTakenPortGetsOneLine() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());
            var launch = Launch.of("up", "--data", Launch.newFolder().toString(), "--port", port);

            assertRefused(launch, "Port " + port + " is already in use");
        }
    }

    @Test
    void aLockedFolderGetsOneLineAndItsLabIsLeftAlone() {
        List<Lab.Child> before = lab.children();

        var second = Launch.of("up", "--data", lab.data().toString(), "--port", "0");

        assertRefused(second, "is in use by another lab at " + lab.client().url());
        assertThat(lab.children()).isEqualTo(before);
    }

    @Test
    void anOldJavaGetsOneLine() throws IOException {
        var home = Launch.newFolder();
        var java = Files.createDirectory(home.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));

        var launch = Launch.of(Map.of("JAVA_HOME", home.toString()), "up");

        assertRefused(launch, "Java 17 or later is needed, but " + java + " is version 11.0.2");
    }

    @Test
    void onlyItsOwnerCanReadTheTokenAndTheData() throws IOException {
        for (String part : List.of("kafka", "store", "logs")) {
            assertThat(Files.getPosixFilePermissions(lab.data().resolve(part)))
                    .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        }
        var file = lab.data().resolve("admin-token");

        assertThat(file).hasContent(lab.client().token());
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        for (ProcessHandle process : processes()) {
            assertThat(process.info().commandLine().orElse(""))
                    .doesNotContain(lab.client().token());
        }
    }

    /** A rebuild waits for the frozen store, so the worker dies in the middle of that request. */
    @Test
    void killedProcessesComeBackOnTheirPortsAndNeitherDataNorAnAuditEntryIsLost() {
        String test = testWithOneBatch();
        String audited = "/api/v1/audit?action=rebuild";
        lab.pause("store");
        var rebuild =
                CompletableFuture.supplyAsync(
                        () -> lab.client().request().post("/api/v1/analysis/rebuild"));
        eventually().until(() -> !lab.client().get(audited).path("items").isEmpty());

        for (String name : List.of("analysis", "store", "broker")) {
            int port = lab.child(name).port();
            lab.kill(name);
            assertThat(lab.child(name).port()).isEqualTo(port);
        }

        assertSecondBatchAddsUp(test);
        assertThat(rebuild.join().statusCode()).isGreaterThanOrEqualTo(500);
        assertThat(lab.client().get(audited).findValuesAsText("confirmed"))
                .containsExactly("false");
    }

    @Test
    void rigsAreToldToRetryAndStatusSaysWhyWhileKafkaIsFrozen() {
        String test = testWithOneBatch();

        lab.pause("broker");
        Response refusal;
        Launch status = Launch.of("status", "--data", lab.data().toString());
        try {
            refusal = lab.client().trySend(test, batch(1));
            assertThat(status.awaitExit()).isOne();
        } finally {
            lab.resume("broker");
        }

        assertThat(status.output()).containsPattern("broker +DOWN").containsPattern("store +up");
        assertThat(refusal.statusCode()).isEqualTo(503);
        assertThat(Integer.parseInt(refusal.header("Retry-After"))).isPositive();
        assertSecondBatchAddsUp(test);
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void sigtermLeavesNoProcessAndTheNextStartHasTheData() {
        String test = testWithOneBatch();
        String token = lab.client().token();
        List<ProcessHandle> processes = processes();

        lab.close();

        assertThat(processes).noneMatch(ProcessHandle::isAlive);
        assertThat(lab.data().resolve("lab.json")).doesNotExist();
        lab = Lab.start(lab.data(), Map.of());
        assertThat(lab.client().token()).isEqualTo(token);
        assertThat(lab.client().result(test).path("cycles").asDouble()).isEqualTo(1000);
        assertSecondBatchAddsUp(test);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theProcessesEndWhenTheLauncherIsKilled() {
        List<ProcessHandle> processes = processes();

        lab.launch().process().destroyForcibly();

        try {
            // An ended process that nobody has collected yet counts as alive but has no command.
            eventually()
                    .untilAsserted(
                            () ->
                                    assertThat(processes)
                                            .allMatch(left -> left.info().command().isEmpty()));
        } finally {
            processes.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static List<ProcessHandle> processes() {
        List<ProcessHandle> processes = lab.launch().process().descendants().toList();
        assertThat(processes).hasSameSizeAs(lab.children());
        return processes;
    }

    private static String testWithOneBatch() {
        String test = LabClient.uniqueId("launcher");
        lab.client().define(test, DEFINITION);
        lab.client().send(test, batch(0));
        lab.client().awaitApplied(test, "daq", 0);
        return test;
    }

    private static void assertSecondBatchAddsUp(String test) {
        eventually()
                .until(
                        () -> lab.client().trySend(test, batch(1)).statusCode(),
                        code -> code == 202);
        assertThat(lab.client().awaitApplied(test, "daq", 1).path("cycles").asDouble())
                .isEqualTo(2000);
    }

    private static String batch(int sequence) {
        return """
        {"source": "daq", "sequence": %d,
         "blocks": [{"count": 1000, "amplitudeMpa": 40, "meanMpa": 0}]}"""
                .formatted(sequence);
    }

    private static void assertRefused(Launch launch, String cause) {
        assertThat(launch.awaitExit()).isEqualTo(1);
        assertThat(launch.output()).hasLineCount(1).contains(cause);
    }
}
