package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Unpacks a {@link Backup}. An existing folder is filled and never replaced, as it may be a link or
 * a mount point, and what goes into it belongs to the folder's owner.
 */
final class BackupUnpacker {
    private BackupUnpacker() {}

    /** Fills a new or empty folder, or leaves it as it was. */
    static void unpack(Path file, Path folder) throws IOException {
        boolean isNew = !Files.exists(folder);
        if (!isNew && !isEmpty(folder)) {
            throw new CommandFailure(folder + " is not empty. Choose a new folder with --data.");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireKnownFormat(zip);
            if (isNew) {
                Files.createDirectories(folder);
                keepPrivate(folder);
            }
            fill(folder, zip);
        } finally {
            if (isNew && Files.exists(folder) && isEmpty(folder)) {
                Files.delete(folder);
            }
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        return Files.isDirectory(folder)
                && Backup.list(folder).stream().allMatch(entry -> entry.endsWith("lost+found"));
    }

    private static void requireKnownFormat(ZipFile zip) throws IOException {
        ZipEntry mark = zip.getEntry(Backup.MARK);
        if (mark == null) {
            throw new CommandFailure(zip.getName() + " is not a Beachmark backup.");
        }
        String version = new String(zip.getInputStream(mark).readNBytes(8), UTF_8);
        if (!version.equals(Backup.FORMAT_VERSION)) {
            throw new CommandFailure(zip.getName() + " was made by a later release of Beachmark.");
        }
    }

    private static void fill(Path folder, ZipFile zip) throws IOException {
        Path draft = Files.createTempDirectory(folder, ".restoring");
        try {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                extract(zip, entry, draft);
            }
            Files.delete(draft.resolve(Backup.MARK));
            handOver(draft, Files.getOwner(folder));
            for (Path part : Backup.list(draft)) {
                Files.move(part, folder.resolve(part.getFileName()));
            }
        } finally {
            DataFolder.deleteTree(draft);
        }
    }

    private static void extract(ZipFile zip, ZipEntry entry, Path folder) throws IOException {
        Path target = folder.resolve(entry.getName()).normalize();
        if (!target.startsWith(folder)) {
            throw new ZipException(entry.getName() + " lies outside the lab's folder");
        }
        Files.createDirectories(target.getParent());
        CRC32 checksum = new CRC32();
        try (InputStream content = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            Files.copy(content, target);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " is damaged");
        }
        try (FileChannel written = FileChannel.open(target)) {
            written.force(true);
        }
    }

    private static void handOver(Path root, UserPrincipal owner) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path entry : tree.skip(1).toList()) {
                keepPrivate(entry);
                try {
                    Files.setOwner(entry, owner);
                } catch (FileSystemException e) {
                    // Only root may give files away. Anyone else restores for themselves.
                }
            }
        }
    }

    private static void keepPrivate(Path entry) throws IOException {
        String mode = Files.isDirectory(entry) ? "rwx------" : "rw-------";
        Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString(mode));
    }
}
