package io.beachmark.system.promises;

import io.beachmark.system.Checkout;
import io.beachmark.system.Launch;
import io.beachmark.system.promises.Surface.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Lists the settings that the manual or the deployment files name, with what reads them and their
 * defaults. A service reads {@code BEACHMARK_SMTP_HOST} as {@code beachmark.smtp.host}.
 *
 * <p>Settings are declared in no one place, so this searches the text of the sources.
 */
final class SettingSurface {
    private static final Pattern VARIABLE = Pattern.compile("\\b(BEACHMARK(?:_[A-Z]+)+)\\b");
    private static final Pattern QUOTED_NAME = Pattern.compile("\"([\\w.]+)\"");
    private static final Pattern EXPANDED_NAME = Pattern.compile("\\$\\{([\\w.]+)");

    private SettingSurface() {}

    static Surface ofCheckout() throws IOException {
        List<Path> manual = new ArrayList<>(Checkout.files(Launch.HOME.resolve("docs"), ".md"));
        manual.remove(Launch.HOME.resolve("docs/testing.md"));
        manual.addAll(Checkout.files(Launch.HOME.resolve("deploy"), ""));
        Path compose = Launch.HOME.resolve("docker-compose.yml");
        manual.add(compose);

        List<Path> sources = new ArrayList<>(List.of(Launch.HOME.resolve("beachmark"), compose));
        for (Path module : Checkout.modules()) {
            sources.addAll(Checkout.files(module.resolve("src/main"), ".java"));
            sources.addAll(Checkout.files(module.resolve("src/main"), ".properties"));
        }
        return of(read(manual), read(sources));
    }

    static Surface of(List<String> manual, List<String> sources) {
        List<String> relevant =
                sources.stream()
                        .filter(it -> it.contains("BEACHMARK_") || hasProperties(it))
                        .toList();
        Set<String> namesInCode = new HashSet<>();
        relevant.forEach(source -> namesInCode.addAll(names(source)));
        String code = String.join("\n", relevant);

        Surface surface = new Surface();
        for (String variable : new HashSet<>(find(VARIABLE, String.join("\n", manual)))) {
            String property = variable.toLowerCase(Locale.ROOT).replace('_', '.');
            Subject subject = surface.subject(variable).offers("documented");
            if (namesInCode.contains(property)) {
                subject.offers("read as " + property);
            } else if (namesInCode.contains(variable)) {
                subject.offers("read");
            }
            for (String value : find(defaultOf(property), code)) {
                subject.offers("defaults to " + value);
            }
        }
        return surface;
    }

    private static boolean hasProperties(String source) {
        return source.contains("\"beachmark.") || source.contains("${beachmark.");
    }

    /** Returns the names in a file, also those that it may join from a prefix and an ending. */
    private static List<String> names(String source) {
        List<String> quoted = find(QUOTED_NAME, source);
        List<String> names = new ArrayList<>(quoted);
        names.addAll(find(EXPANDED_NAME, source));
        for (String prefix : quoted) {
            if (prefix.endsWith(".") || prefix.endsWith("_")) {
                quoted.forEach(ending -> names.add(prefix + ending));
            }
        }
        return names;
    }

    private static Pattern defaultOf(String property) {
        return Pattern.compile(
                "(?m)(?:^%1$s=|\\$\\{%1$s:|\"%1$s\",\\s*defaultValue = \")([^}\"\\n]+)"
                        .formatted(Pattern.quote(property)));
    }

    private static List<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static List<String> read(List<Path> files) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : files) {
            texts.add(Files.readString(file));
        }
        return texts;
    }
}
