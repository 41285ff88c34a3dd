package io.beachmark.system.faults;

import io.beachmark.system.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AccessControlEntryFilter;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** A Kafka that demands a password, and grants the lab exactly what docs/access.md asks for. */
final class GuardedKafka implements AutoCloseable {
    static final ResourcePattern DOCUMENTED_GROUPS =
            new ResourcePattern(ResourceType.GROUP, "beachmark.", PatternType.PREFIXED);

    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"root\" password=\"root\"";

    /** The listener keeps its name. The controller's has no password, and is let do anything. */
    private static final String SETTINGS =
            """
            listener.security.protocol.map=PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
            inter.broker.listener.name=PLAINTEXT
            sasl.enabled.mechanisms=PLAIN
            sasl.mechanism.inter.broker.protocol=PLAIN
            listener.name.plaintext.plain.sasl.jaas.config=%s user_root="root" user_lab="lab";
            authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
            super.users=User:root;User:ANONYMOUS
            """
                    .formatted(LOGIN);

    private final Node broker;
    private final Admin admin;

    GuardedKafka() throws IOException {
        broker = Node.broker(Files.createDirectories(Launch.newFolder()), SETTINGS);
        admin = Admin.create(asRoot(Map.of()));
        grant(
                new ResourcePattern(ResourceType.TOPIC, "beachmark.", PatternType.PREFIXED),
                AclOperation.CREATE,
                AclOperation.READ,
                AclOperation.WRITE,
                AclOperation.ALTER_CONFIGS);
        grant(
                new ResourcePattern(ResourceType.CLUSTER, "kafka-cluster", PatternType.LITERAL),
                AclOperation.DESCRIBE);
        grant(DOCUMENTED_GROUPS, AclOperation.READ);
    }

    Map<String, String> labSettings() {
        return Map.of(
                "BEACHMARK_KAFKA",
                address(),
                "BEACHMARK_KAFKA_MECHANISM",
                "PLAIN",
                "BEACHMARK_KAFKA_USERNAME",
                "lab",
                "BEACHMARK_KAFKA_PASSWORD",
                "lab");
    }

    /** Returns the settings of a client that may do anything. */
    Map<String, Object> asRoot(Map<String, Object> more) {
        Map<String, Object> settings = new HashMap<>(more);
        settings.put("bootstrap.servers", address());
        settings.put("security.protocol", "SASL_PLAINTEXT");
        settings.put("sasl.mechanism", "PLAIN");
        settings.put("sasl.jaas.config", LOGIN + ";");
        return settings;
    }

    void grantGroup(String name) {
        grant(
                new ResourcePattern(ResourceType.GROUP, name, PatternType.LITERAL),
                AclOperation.READ);
    }

    void grant(ResourcePattern resource, AclOperation... operations) {
        admin.createAcls(
                        Stream.of(operations)
                                .map(
                                        operation ->
                                                new AccessControlEntry(
                                                        "User:lab",
                                                        "*",
                                                        operation,
                                                        AclPermissionType.ALLOW))
                                .map(entry -> new AclBinding(resource, entry))
                                .toList())
                .all()
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    void revoke(ResourcePattern resource) {
        admin.deleteAcls(
                        List.of(
                                new AclBindingFilter(
                                        resource.toFilter(), AccessControlEntryFilter.ANY)))
                .all()
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    int membersOf(String group) {
        return admin.describeConsumerGroups(List.of(group))
                .all()
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .get(group)
                .members()
                .size();
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        broker.close();
    }

    private String address() {
        return "127.0.0.1:" + broker.port();
    }
}
