package io.beachmark.events.json;

import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The binary twin of {@link Json} (RFC 8949), for records that hold long lists of numbers. */
public final class Cbor {
    private static final CBORMapper MAPPER = Json.configure(new CBORMapper());

    private Cbor() {}

    public static <T> T read(byte[] bytes, Class<T> type) {
        try {
            return MAPPER.readValue(bytes, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
