package io.beachmark.ndt.attachments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;

/** The kinds of file that can be attached. None of them can hold anything that a browser runs. */
enum Format {
    PNG("image/png", "png"),
    JPEG("image/jpeg", "jpg|jpeg|jpe"),
    TIFF("image/tiff", "tif|tiff"),
    /** Such files are often named by a number or a UID. */
    DICONDE("application/dicom", "dcm|dicom|diconde|dcn|\\d+");

    private static final int DICOM_PREAMBLE = 128;

    final String mediaType;
    private final String extensions;

    Format(String mediaType, String extensions) {
        this.mediaType = mediaType;
        this.extensions = extensions;
    }

    /** DICONDE comes first, since its preamble may be a TIFF header. */
    static Optional<Format> of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, DICOM_PREAMBLE + 4), ISO_8859_1);
        if (start.startsWith("DICM", DICOM_PREAMBLE)) {
            return Optional.of(DICONDE);
        } else if (start.startsWith("\211PNG\r\n\032\n")) {
            return Optional.of(PNG);
        } else if (start.startsWith("\377\330\377")) {
            return Optional.of(JPEG);
        }
        return start.startsWith("II*\0") || start.startsWith("MM\0*")
                ? Optional.of(TIFF)
                : Optional.empty();
    }

    boolean fitsName(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 || name.substring(dot + 1).toLowerCase(Locale.ROOT).matches(extensions);
    }
}
