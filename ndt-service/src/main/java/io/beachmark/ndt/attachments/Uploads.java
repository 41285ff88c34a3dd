package io.beachmark.ndt.attachments;

import io.beachmark.events.Digests;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.DicondeHeader;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what an uploaded file is by its content alone, and refuses one that claims otherwise. */
public final class Uploads {
    /** What clients send when they do not know; the last is curl's default. */
    private static final Set<String> NO_CLAIM =
            Set.of("", "application/octet-stream", "application/x-www-form-urlencoded");

    private Uploads() {}

    /**
     * Checks a file.
     *
     * @param contentType the type that the sender declared, if any
     */
    public static Attachment describe(String name, @Nullable String contentType, byte[] file) {
        Require.that(
                name.matches("[^\\p{Cc}\\p{Cf}/\\\\]{1,200}") && !name.isBlank(),
                "name",
                "must be a file's name of up to 200 characters, without a folder");
        Require.that(file.length > 0, "", "The file is empty.");
        Format format =
                Format.of(file)
                        .orElseThrow(
                                () ->
                                        new ProblemException(
                                                415,
                                                "The file's content is not PNG, JPEG, TIFF or DICONDE, and nothing else can be attached."));
        String claimed =
                contentType == null
                        ? ""
                        : contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
        if (!NO_CLAIM.contains(claimed) && !claimed.equals(format.mediaType)) {
            throw new ProblemException(
                    415,
                    "The file is labelled %s, but its content is %s.".formatted(claimed, format));
        } else if (!format.fitsName(name)) {
            throw new ProblemException(
                    415, "The file is named %s, but its content is %s.".formatted(name, format));
        }
        DicondeHeader header = null;
        switch (format) {
            case PNG -> Images.checkPng(file);
            case JPEG -> Images.checkJpeg(file);
            case TIFF -> Images.checkTiff(file);
            case DICONDE -> header = DicondeReader.read(file);
        }
        return new Attachment(Digests.hex(file), name, format.mediaType, file.length, header);
    }
}
