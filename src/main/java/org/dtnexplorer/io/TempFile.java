package org.dtnexplorer.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.lang3.function.FailableRunnable;

/** A hidden file beside its target. It is deleted when it is closed, or when the program ends first, as on Ctrl+C. */
final class TempFile implements AutoCloseable {
    private static final Set<Path> OPEN = new HashSet<>();
    private static final Lock LOCK = new ReentrantLock();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(TempFile::deleteAll));
    }

    final Path path;
    final FileOutputStream bytes;

    TempFile(Path target) throws IOException {
        // A process id is not enough: machines that share a folder may have the same one.
        path = target.resolveSibling("." + target.getFileName() + "."
                + Integer.toHexString(ThreadLocalRandom.current().nextInt()));
        LOCK.lock();
        try {
            OPEN.add(Files.createFile(path));
            bytes = new FileOutputStream(path.toFile());
        } finally {
            LOCK.unlock();
        }
    }

    /** Keeps the lock, so that threads that still run make no new file before the program stops. */
    private static void deleteAll() {
        LOCK.lock();
        OPEN.forEach(file -> file.toFile().delete());
    }

    /** Puts the bytes on the disk, and then runs the action that gives the file its real name. */
    void finish(FailableRunnable<IOException> rename) throws IOException {
        bytes.getFD().sync();
        bytes.close();
        locked(rename);
    }

    @Override
    public void close() throws IOException {
        try {
            bytes.close();
        } finally {
            locked(() -> {
                Files.deleteIfExists(path);
                OPEN.remove(path);
            });
        }
    }

    private static void locked(FailableRunnable<IOException> action) throws IOException {
        LOCK.lock();
        try {
            action.run();
        } finally {
            LOCK.unlock();
        }
    }
}
