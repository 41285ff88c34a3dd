package io.beachmark.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, and the stable ids made from it. */
public final class Digests {
    private static final int ID_BYTES = 12;

    private Digests() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Returns the SHA-256 of some bytes, in hexadecimal. */
    public static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    /** Returns an id that is the same whenever the parts are, so that a repeat is recognised. */
    public static String id(String... parts) {
        byte[] digest = sha256().digest(String.join("\n", parts).getBytes(UTF_8));
        return HexFormat.of().formatHex(digest, 0, ID_BYTES);
    }
}
