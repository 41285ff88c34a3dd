package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Optional;

/** A lab on this machine that runs until the launcher exits. */
record LocalLab(URI url, String adminToken) {
    static final int DEFAULT_PORT = 8080;

    /** Starts a lab and returns when it is ready. */
    static LocalLab start(Path data, String host, int port, PrintStream out)
            throws InterruptedException {
        DataFolder folder = DataFolder.open(data);
        Supervisor.endLeftovers(folder);
        var plan = new LabPlan(folder.path(), host, port);
        String token = adminToken(folder);

        var supervisor = new Supervisor(folder, plan.url(), plan.programs(token), out);
        Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop, "shutdown"));
        supervisor.start();

        out.println("Beachmark is ready at " + plan.url());
        out.println("Sign in: " + plan.url() + "/sign-in?token=" + URLEncoder.encode(token, UTF_8));
        out.println("Ctrl-C stops it.");
        return new LocalLab(plan.url(), token);
    }

    private static String adminToken(DataFolder folder) {
        Optional<String> given = LabPlan.setting("BEACHMARK_ADMIN_TOKEN");
        try {
            return given.isPresent() ? given.get() : folder.adminToken();
        } catch (IOException e) {
            throw new CommandFailure("Cannot keep the administrator's token: " + e.getMessage(), e);
        }
    }
}
