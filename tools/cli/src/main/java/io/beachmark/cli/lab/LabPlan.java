package io.beachmark.cli.lab;

import static io.beachmark.cli.lab.Ports.LOOPBACK;

import io.beachmark.cli.terminal.CommandFailure;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Works out which programs a lab consists of, and their ports and settings. */
final class LabPlan {
    private static final String KAFKA = "BEACHMARK_KAFKA";
    private static final String MONGODB = "BEACHMARK_MONGODB";
    private static final String CERTIFICATE = "BEACHMARK_TLS_CERTIFICATE";
    private static final String KEY = "BEACHMARK_TLS_KEY";
    private static final Set<String> ALL_INTERFACES = Set.of("0.0.0.0", "::", "[::]");
    private static final int STORAGE_HEAP_MEGABYTES = 768;

    private final Ports ports = new Ports();
    private final Optional<Path> certificate = file(CERTIFICATE);
    private final Optional<Path> key = file(KEY);
    private final JavaOptions options;
    private final Path data;
    private final String host;
    private final int port;

    LabPlan(Path data, String host, int port) {
        if (certificate.isPresent() != key.isPresent()) {
            throw new CommandFailure("TLS needs both " + CERTIFICATE + " and " + KEY + ".");
        }
        this.options = new JavaOptions(data);
        this.data = data;
        this.host = host;
        this.port = ports.claim(host, port);
    }

    /** Returns an environment variable, unless it is missing or blank. */
    static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    static Optional<Path> certificateFile() {
        return setting(CERTIFICATE).map(Path::of).map(Path::toAbsolutePath);
    }

    URI url() {
        String scheme = certificate.isPresent() ? "https" : "http";
        return url(scheme, ALL_INTERFACES.contains(host) ? LOOPBACK : host, port);
    }

    List<Program> programs(String adminToken) {
        var programs = new ArrayList<Program>();
        var shared = new HashMap<String, String>();
        shared.put("BEACHMARK_ADMIN_TOKEN", adminToken);
        shared.put("BEACHMARK_DATA", data.toString());
        if (setting(KAFKA).isEmpty()) {
            String controllerPort = Integer.toString(ports.any(LOOPBACK));
            Program broker = storage("broker", "kafka", "1", controllerPort);
            programs.add(broker);
            shared.put(KAFKA, LOOPBACK + ":" + broker.port());
        }
        if (setting(MONGODB).isEmpty()) {
            Program store = storage("store", "store");
            programs.add(store);
            shared.put(MONGODB, "mongodb://" + LOOPBACK + ":" + store.port());
        }
        var urls = new EnumMap<Service, URI>(Service.class);
        for (Service service : Service.values()) {
            URI url =
                    service == Service.GATEWAY ? url() : url("http", LOOPBACK, ports.any(LOOPBACK));
            urls.put(service, url);
            shared.put(service.urlSetting(), url.toString());
        }
        urls.forEach((service, url) -> programs.add(service(service, url, shared)));
        return programs;
    }

    private Program storage(String name, String folder, String... moreArguments) {
        int innerPort = ports.any(LOOPBACK);
        Path jar = Installation.toolJar(name);
        List<String> command = java(name, jar, STORAGE_HEAP_MEGABYTES);
        command.add(data.resolve(folder).toString());
        command.add(Integer.toString(innerPort));
        command.addAll(List.of(moreArguments));
        Probe answering = ProtocolProbes.storage(name, innerPort);
        return new Program(name, innerPort, command, Map.of(), answering, answering, true);
    }

    private Program service(Service service, URI url, Map<String, String> shared) {
        var settings = new HashMap<>(shared);
        settings.put("BEACHMARK_HOST", service == Service.GATEWAY ? host : LOOPBACK);
        settings.put("BEACHMARK_PORT", Integer.toString(url.getPort()));
        // The others listen on loopback, where a certificate for the lab's name would not fit.
        boolean tls = service == Service.GATEWAY && certificate.isPresent();
        settings.put(CERTIFICATE, tls ? certificate.get().toString() : "");
        settings.put(KEY, tls ? key.orElseThrow().toString() : "");
        Function<URI, Probe> probe =
                tls ? check -> Probe.https(check, certificate.get()) : Probe::http;
        return new Program(
                service.label(),
                url.getPort(),
                java(service.label(), Installation.serviceJar(service), service.maxHeapMegabytes),
                settings,
                probe.apply(url.resolve("/q/health/ready")),
                probe.apply(url.resolve("/q/health/live")),
                false);
    }

    private static Optional<Path> file(String name) {
        Optional<Path> file = setting(name).map(Path::of).map(Path::toAbsolutePath);
        if (file.isPresent() && !Files.isReadable(file.get())) {
            throw new CommandFailure(name + " names " + file.get() + ", which cannot be read.");
        }
        return file;
    }

    private List<String> java(String name, Path jar, int maxHeapMegabytes) {
        if (!Files.isRegularFile(jar)) {
            throw new CommandFailure(jar + " is missing. Build it with: mvn package");
        }
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options.of(name, maxHeapMegabytes));
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    private static URI url(String scheme, String host, int port) {
        try {
            return new URI(scheme, null, host, port, null, null, null);
        } catch (URISyntaxException e) {
            throw new CommandFailure("--host " + host + " is not a host name or address.", e);
        }
    }
}
