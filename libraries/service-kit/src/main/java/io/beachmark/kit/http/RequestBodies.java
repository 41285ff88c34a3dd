package io.beachmark.kit.http;

import com.google.protobuf.Message;
import io.beachmark.events.Messages;
import io.beachmark.events.json.Json;
import io.beachmark.kit.limits.Allowance;
import io.beachmark.kit.limits.Census;
import io.beachmark.mechanics.InvalidInputException;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a resource's record or message parameter, strictly, from a body that may be gzipped. A body
 * is Protobuf if its type says so, and otherwise JSON, which spares curl users a header.
 */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class RequestBodies implements MessageBodyReader<Object> {
    public static final String PROTOBUF = "application/x-protobuf";

    /** The largest body, before and after gzip. */
    public static final int MAX_BYTES = 32 * 1024 * 1024;

    private static final int PIECE_BYTES = 128 * 1024;

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] notes, MediaType media) {
        return type.isRecord() || Message.class.isAssignableFrom(type);
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] notes,
            @Nullable MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        String encoding = headers.getFirst(HttpHeaders.CONTENT_ENCODING);
        boolean protobuf = media != null && media.getSubtype().endsWith("protobuf");
        if (protobuf && !Message.class.isAssignableFrom(type)) {
            throw new ProblemException(415, "This address takes JSON only.");
        }
        return read(bytes(body, encoding), protobuf, type);
    }

    /** Reads a whole body, once it is within the limits and there is room to parse it. */
    public static <T> T read(byte[] body, boolean protobuf, Class<T> type) {
        if (protobuf) {
            Class<? extends Message> message = type.asSubclass(Message.class);
            Allowance.current().forParsing(Census.ofProtobuf(body, message).heapBytes());
            return type.cast(Messages.check(Messages.decode(body, message)));
        }
        // As in Protobuf, no body at all is a message with no field set.
        boolean isEmptyMessage = body.length == 0 && Message.class.isAssignableFrom(type);
        return Json.read(isEmptyMessage ? new byte[] {'{', '}'} : admitted(body), type);
    }

    /** Returns a JSON body's bytes, once it is within the limits and there is room to parse it. */
    public static byte[] json(InputStream body, @Nullable String encoding) throws IOException {
        return admitted(bytes(body, encoding));
    }

    /** Returns a body's bytes, unpacked as its Content-Encoding says and within the limit. */
    public static byte[] bytes(InputStream body, @Nullable String encoding) throws IOException {
        try {
            return unpack(body, encoding == null ? "identity" : encoding.toLowerCase(Locale.ROOT));
        } catch (IOException senderLeft) {
            throw cutShort();
        }
    }

    private static byte[] admitted(byte[] json) {
        Allowance.current().forParsing(Census.ofJson(json).heapBytes());
        return json;
    }

    private static byte[] unpack(InputStream body, String encoding) throws IOException {
        return switch (encoding) {
            case "identity" -> readAll(body);
            case "gzip", "x-gzip" -> unzip(body);
            default ->
                    throw new ProblemException(415, "Content-Encoding must be gzip or left out.");
        };
    }

    public static ProblemException cutShort() {
        return new ProblemException(408, "The body did not arrive in full. Send it again.");
    }

    static ProblemException tooLarge() {
        return new ProblemException(
                413, "The body is above the limit of 32 MiB, which also holds after gzip.");
    }

    private static byte[] unzip(InputStream body) throws IOException {
        try (InputStream plain = new GZIPInputStream(body)) {
            return readAll(plain);
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException(
                    "", "Content-Encoding says gzip, but the body is not whole gzip data.");
        }
    }

    /** Reads in pieces, since a chunked or zipped body shows its size only as it comes. */
    private static byte[] readAll(InputStream body) throws IOException {
        Allowance allowance = Allowance.current();
        List<byte[]> pieces = new ArrayList<>();
        int size = 0;
        do {
            byte[] piece = body.readNBytes(PIECE_BYTES);
            pieces.add(piece);
            size += piece.length;
            if (size > MAX_BYTES) {
                throw tooLarge();
            }
            allowance.forBody(size);
        } while (size == pieces.size() * PIECE_BYTES);
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        pieces.forEach(whole::put);
        return whole.array();
    }
}
