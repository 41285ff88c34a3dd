package io.beachmark.cli.access;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Manages a lab's access tokens. It needs an administrator's token. */
@Command(name = "tokens", description = "List, issue and revoke access tokens.")
public final class TokensCommand {
    private static final String PATH = "/api/v1/tokens";

    @Spec CommandSpec spec = CommandSpec.create();

    private record Wish(String user, @Nullable String label, @Nullable Integer expiresInDays) {}

    private record Issued(String id, String token) {}

    @Command(name = "list", description = "List the tokens, the newest first.")
    void list(
            @Parameters(paramLabel = "USER", arity = "0..1", description = "Only this user's.")
                    @Nullable String user,
            @Mixin LabOptions lab)
            throws InterruptedException {
        String query = user == null ? "?" : "?user=" + LabClient.encode(user) + "&";
        List<String> fields = List.of("id", "user", "state", "createdAt", "expiresAt", "label");
        Listings.print(lab.client(), PATH + query, fields, spec.commandLine().getOut());
    }

    @Command(name = "issue", description = "Issue a token and print it, this once.")
    void issue(
            @Parameters(paramLabel = "USER", description = "Whose it is.") String user,
            @Option(names = "--label", paramLabel = "TEXT", description = "What it is for.")
                    @Nullable String label,
            @Option(
                            names = "--expires-in-days",
                            paramLabel = "N",
                            description = "Default: it lasts until it is revoked")
                    @Nullable Integer days,
            @Mixin LabOptions lab)
            throws InterruptedException {
        Issued issued = lab.client().call("POST", PATH, new Wish(user, label, days), Issued.class);
        spec.commandLine().getErr().println("Token " + issued.id() + " cannot be shown again.");
        spec.commandLine().getOut().println(issued.token());
    }

    @Command(name = "revoke", description = "Revoke a token, and end its sessions.")
    void revoke(
            @Parameters(paramLabel = "ID", description = "As the list shows it.") String id,
            @Mixin LabOptions lab)
            throws InterruptedException {
        lab.client().delete(PATH + "/" + LabClient.encode(id));
        spec.commandLine().getOut().println("Revoked " + id);
    }
}
