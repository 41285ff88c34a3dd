package io.beachmark.system.promises;

import io.beachmark.cli.Beachmark;
import io.beachmark.mechanics.calculator.Calculators;
import io.beachmark.system.promises.Surface.Subject;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands with their options and arguments. */
final class CommandSurface {
    private CommandSurface() {}

    static Surface ofCheckout() {
        Surface surface = new Surface();
        describe(surface, "beachmark", Beachmark.commandLine().getCommandSpec());
        Subject calculators = surface.subject("beachmark CALCULATOR");
        Calculators.all().forEach(calculator -> calculators.offers(calculator.name()));
        return surface;
    }

    static void describe(Surface surface, String command, CommandSpec spec) {
        Subject subject = surface.subject(command);
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                describe(subject, name, option);
            }
        }
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            describe(subject, "argument " + (argument.index().min() + 1), argument);
        }
        spec.subcommands()
                .forEach(
                        (name, it) -> describe(surface, command + " " + name, it.getCommandSpec()));
    }

    private static void describe(Subject subject, String name, ArgSpec spec) {
        subject.offers(spec.arity().max() == 0 ? name : name + " VALUE");
        if (spec.isMultiValue()) {
            subject.offers(name + " repeats");
        }
        if (spec.required()) {
            subject.requires(spec instanceof OptionSpec option ? option.longestName() : name);
        }
        if (spec.completionCandidates() != null) {
            for (String choice : spec.completionCandidates()) {
                subject.offers(name + "=" + choice.toLowerCase(Locale.ROOT));
            }
        }
        // An initial text may come from the environment, and may be a token.
        Object initial = spec.initialValue();
        Object preset = initial instanceof Number || initial instanceof Enum<?> ? initial : null;
        Object byDefault = spec.defaultValue() == null ? preset : spec.defaultValue();
        if (byDefault != null) {
            subject.offers(name + " defaults to " + byDefault);
        }
    }
}
