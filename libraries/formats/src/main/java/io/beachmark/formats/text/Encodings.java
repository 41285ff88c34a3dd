package io.beachmark.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.formats.Warnings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the character set of text. */
public final class Encodings {
    private static final String POLISH_LETTERS = "ąćęłśźżĄĆĘŁŚŹŻ";

    /** A character set, and the length of the byte-order mark before the text. */
    record Found(Charset charset, int markLength) {}

    private Encodings() {}

    /** Decodes a name in a binary file: as UTF-8 if it is that, or else as a Windows code page. */
    public static String decode(byte[] bytes) {
        return new String(bytes, isUtf8(bytes) ? UTF_8 : codePage(bytes));
    }

    static Found detect(byte[] head, @Nullable String stated, Warnings warnings) {
        Found marked = byMark(head);
        if (marked != null) {
            return marked;
        }
        Charset wide = utf16(head);
        if (stated != null) {
            boolean needsOrder = stated.equals("UTF-16");
            return new Found(
                    needsOrder
                            ? Objects.requireNonNullElse(wide, UTF_16LE)
                            : Charset.forName(stated),
                    0);
        }
        if (wide != null || isUtf8(head)) {
            return new Found(wide == null ? UTF_8 : wide, 0);
        }
        Charset page = codePage(head);
        if (!new String(head, central()).equals(new String(head, western()))) {
            warnings.add(
                    "encoding-assumed",
                    "The text is not UTF-8, and was read as "
                            + page.name()
                            + ". If names look wrong, set the encoding option.");
        }
        return new Found(page, 0);
    }

    private static @Nullable Found byMark(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new Found(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return new Found(start.startsWith("fffe") ? UTF_16LE : UTF_16BE, 2);
        }
        return start.startsWith("efbbbf") ? new Found(UTF_8, 3) : null;
    }

    /** Latin text in UTF-16 has a zero in every other byte. */
    private static @Nullable Charset utf16(byte[] head) {
        int pairs = Math.min(head.length, 512) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < 2 * pairs; i += 2) {
            little += head[i] != 0 && head[i + 1] == 0 ? 1 : 0;
            big += head[i] == 0 && head[i + 1] != 0 ? 1 : 0;
        }
        if (Math.max(little, big) <= 0.7 * pairs) {
            return null;
        }
        return little > big ? UTF_16LE : UTF_16BE;
    }

    /** Tells whether bytes are UTF-8, allowing the last character of a long text to be cut off. */
    private static boolean isUtf8(byte[] bytes) {
        return !UTF_8.newDecoder()
                .decode(
                        ByteBuffer.wrap(bytes),
                        CharBuffer.allocate(bytes.length),
                        bytes.length < 4096)
                .isError();
    }

    /** Polish letters are signs such as ³ and ¿ in the western page, which no word has inside. */
    private static Charset codePage(byte[] bytes) {
        String text = " " + new String(bytes, central()) + " ";
        for (int i = 1; i < text.length() - 1; i++) {
            char c = text.charAt(i);
            char after = text.charAt(i + 1);
            boolean follows = Character.isLetter(text.charAt(i - 1));
            boolean inWord =
                    follows ? c != 'ł' || Character.isLetter(after) : Character.isLowerCase(after);
            // The same byte is the Spanish ñ, which always has a vowel after it.
            boolean isNasal = c == 'ń' && "aeiouáéíóú".indexOf(after) < 0;
            boolean isCapital = "ĄĆĘŚŹŻ".indexOf(c) >= 0 || (c == 'Ł' && Character.isLetter(after));
            if (isNasal || isCapital || (inWord && POLISH_LETTERS.indexOf(c) >= 0)) {
                return central();
            }
        }
        return western();
    }

    private static Charset central() {
        return Charset.forName("windows-1250");
    }

    private static Charset western() {
        return Charset.forName("windows-1252");
    }
}
