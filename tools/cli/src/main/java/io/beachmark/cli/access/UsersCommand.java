package io.beachmark.cli.access;

import com.fasterxml.jackson.databind.JsonNode;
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

/** Manages a lab's users. It needs an administrator's token. */
@Command(name = "users", description = "List, add, change and remove users.")
public final class UsersCommand {
    @Spec CommandSpec spec = CommandSpec.create();

    private record Grant(List<String> roles, @Nullable String machine) {}

    @Command(name = "list", description = "List the users.")
    void list(@Mixin LabOptions lab) throws InterruptedException {
        List<String> fields = List.of("name", "roles", "machine");
        Listings.print(lab.client(), "/api/v1/users?", fields, spec.commandLine().getOut());
    }

    @Command(name = "set", description = "Add a user, or replace their roles.")
    void set(
            @Parameters(paramLabel = "NAME", description = "A person's or a rig's name.")
                    String name,
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            required = true,
                            split = ",",
                            description = "viewer, engineer, inspector, administrator or machine.")
                    List<String> roles,
            @Option(
                            names = "--machine",
                            paramLabel = "MACHINE",
                            description = "The machine of the role machine. Default: NAME")
                    @Nullable String machine,
            @Mixin LabOptions lab)
            throws InterruptedException {
        Grant grant =
                new Grant(roles, machine == null && roles.contains("machine") ? name : machine);
        lab.client().call("PUT", path(name), grant, JsonNode.class);
        spec.commandLine().getOut().println(name + " is now: " + String.join(", ", roles));
    }

    @Command(name = "remove", description = "Remove a user, and end their tokens and sessions.")
    void remove(@Parameters(paramLabel = "NAME") String name, @Mixin LabOptions lab)
            throws InterruptedException {
        lab.client().delete(path(name));
        spec.commandLine().getOut().println("Removed " + name);
    }

    private static String path(String name) {
        return "/api/v1/users/" + LabClient.encode(name);
    }
}
