package io.beachmark.events.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Descriptors.GenericDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the comment above a declaration in the {@code .proto} files that this library carries.
 *
 * <p>A descriptor set holds the same, but making one turns off incremental builds.
 */
final class ProtoComments {
    private static final Pattern BLOCK = Pattern.compile("(message|enum|oneof|extend) (\\S+) \\{");
    private static final Pattern MEMBER = Pattern.compile("(\\w+) = \\d+");
    private static final Map<FileDescriptor, Map<String, String>> FILES = new ConcurrentHashMap<>();

    private ProtoComments() {}

    /** Returns the comment on a message, a field or a constant as one line; empty if none. */
    static String on(GenericDescriptor declaration) {
        return FILES.computeIfAbsent(declaration.getFile(), ProtoComments::read)
                .getOrDefault(declaration.getFullName(), "");
    }

    private static Map<String, String> read(FileDescriptor file) {
        try (InputStream source = ProtoComments.class.getResourceAsStream("/" + file.getName())) {
            String text = source == null ? "" : new String(source.readAllBytes(), UTF_8);
            return comments(file.getPackage(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> comments(String packageName, String source) {
        Map<String, String> comments = new HashMap<>();
        Deque<String> scopes = new ArrayDeque<>();
        scopes.push(packageName);
        StringBuilder comment = new StringBuilder();
        for (String line : source.lines().map(String::strip).toList()) {
            if (line.startsWith("//")) {
                comment.append(line.substring(2));
                continue;
            }
            Matcher block = BLOCK.matcher(line);
            Matcher member = MEMBER.matcher(line);
            if (block.lookingAt()) {
                String name = scopes.element() + "." + block.group(2);
                comments.put(name, comment.toString().strip());
                scopes.push(block.group(1).equals("oneof") ? scopes.element() : name);
            } else if (member.find()) {
                comments.put(scopes.element() + "." + member.group(1), comment.toString().strip());
            }
            if (line.endsWith("}") && scopes.size() > 1) {
                scopes.pop();
            }
            comment.setLength(0);
        }
        return comments;
    }
}
