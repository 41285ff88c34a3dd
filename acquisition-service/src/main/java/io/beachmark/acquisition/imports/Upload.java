package io.beachmark.acquisition.imports;

import io.beachmark.events.Digests;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.http.RequestBodies;
import io.beachmark.mechanics.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A request's body in a temporary file, which closing deletes. */
record Upload(Path file, long bytes, String sha256) implements AutoCloseable {
    /** The largest file once it is unpacked. As sent, it is held to the limit of every body. */
    private static final long MAX_UNPACKED_BYTES = 256L * 1024 * 1024;

    static Upload receive(InputStream body, @Nullable String encoding) throws IOException {
        String coding = encoding == null ? "identity" : encoding.toLowerCase(Locale.ROOT);
        boolean zipped = coding.equals("gzip") || coding.equals("x-gzip");
        if (!zipped && !coding.equals("identity")) {
            throw new ProblemException(415, "Content-Encoding must be gzip or left out.");
        }
        Path file = Files.createTempFile("beachmark-upload-", "");
        boolean kept = false;
        try (InputStream content = zipped ? new GZIPInputStream(body, 1 << 16) : body) {
            Upload upload =
                    spool(content, file, zipped ? MAX_UNPACKED_BYTES : RequestBodies.MAX_BYTES);
            kept = true;
            return upload;
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException(
                    "", "Content-Encoding says gzip, but the body is not whole gzip data.");
        } finally {
            if (!kept) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static Upload spool(InputStream content, Path file, long limit) throws IOException {
        MessageDigest digest = Digests.sha256();
        byte[] piece = new byte[1 << 16];
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count = content.read(piece); count >= 0; count = content.read(piece)) {
                size += count;
                if (size > limit) {
                    throw new ProblemException(
                            413,
                            "A file may have 32 MiB as it is sent, and 256 MiB after gzip. Send a"
                                    + " larger text file with beachmark agent --once.");
                }
                digest.update(piece, 0, count);
                out.write(piece, 0, count);
            }
        }
        return new Upload(file, size, HexFormat.of().formatHex(digest.digest()));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
