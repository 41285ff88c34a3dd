package io.beachmark.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.Digests;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes and hashes secrets. They hold 192 random bits, so a fast hash without salt is safe. */
final class Secrets {
    static final String TOKEN = "bmt_";
    static final String SESSION = "bms_";

    /** A session that was opened with the token in the lab's settings. */
    static final String ADMINISTRATOR_SESSION = "bma_";

    private static final int RANDOM_BYTES = 24;
    private static final int ID_DIGITS = 16;
    private static final Pattern FORM = Pattern.compile("bm[tsa]_[0-9a-f]{48}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String make(String kind) {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return kind + HexFormat.of().formatHex(bytes);
    }

    static boolean isWellFormed(String secret) {
        return FORM.matcher(secret).matches();
    }

    static boolean isSession(String secret) {
        return isWellFormed(secret) && !secret.startsWith(TOKEN);
    }

    static String digest(String secret) {
        return Digests.hex(secret.getBytes(UTF_8));
    }

    static String id(String digest) {
        return digest.substring(0, ID_DIGITS);
    }

    static boolean isSame(String digest, String other) {
        return MessageDigest.isEqual(digest.getBytes(UTF_8), other.getBytes(UTF_8));
    }
}
