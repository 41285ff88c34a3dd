package io.beachmark.ndt.attachments;

import io.beachmark.events.Digests;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.results.inspections.Attachment;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The files under their hashes, in {@code attachments} of the lab's folder, which replicas share.
 */
@Singleton
public class AttachmentFolder {
    private final Path root;

    AttachmentFolder(@ConfigProperty(name = "beachmark.data") String data) {
        this.root = Path.of(data, "attachments");
    }

    /** Returns once the file is on disk, whole. Storing it again mends a damaged copy. */
    public void store(Attachment attachment, byte[] file) throws IOException {
        Path folder = Files.createDirectories(folderOf(attachment));
        Path part = Files.createTempFile(folder, "upload", ".part");
        try {
            Files.write(part, file, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(part, folder.resolve(attachment.sha256()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Returns a file's bytes, having checked them against its hash. */
    public byte[] read(Attachment attachment) throws IOException {
        Path path = folderOf(attachment).resolve(attachment.sha256());
        if (!Files.exists(path)) {
            throw new ProblemException(
                    410,
                    "The file is missing from the lab's attachments folder. Restore it from a backup.");
        }
        byte[] file = Files.readAllBytes(path);
        if (!Digests.hex(file).equals(attachment.sha256())) {
            throw new ProblemException(
                    410, "The stored file no longer matches its hash. Restore it from a backup.");
        }
        return file;
    }

    private Path folderOf(Attachment attachment) {
        return root.resolve(attachment.sha256().substring(0, 2));
    }
}
