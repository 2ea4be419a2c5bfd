package org.dtnexplorer.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableConsumer;

/** A file that is written atomically: completely or not at all. */
public record OutputFile(Path path) {

    /** Checks, before any work is done, that the folder exists and the path is not a folder or an input. */
    public OutputFile validate(List<Path> inputs) {
        Path folder = path.toAbsolutePath().getParent();
        if (Files.isDirectory(path)) {
            throw InputException.inFile(path.toString(), "this is a folder; name a file in it");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw InputException.inFile(path.toString(), "its folder does not exist; make it first");
        }
        if (Files.exists(path)
                && inputs.stream()
                        .anyMatch(input -> Files.exists(input) && Failable.test(Files::isSameFile, input, path))) {
            throw InputException.inFile(path.toString(), "this is an input of the run; write to another file");
        }
        return this;
    }

    public void writeText(FailableConsumer<Writer, IOException> content) {
        write(bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.accept(text);
            text.flush();
        });
    }

    public void write(FailableConsumer<OutputStream, IOException> content) {
        try {
            // A device or a pipe, such as standard output, cannot be replaced.
            if (Files.exists(path) && (!Files.isRegularFile(path) || path.startsWith("/dev/stdout"))) {
                writeTo(path, content);
                return;
            }
            Path real = Files.exists(path) ? path.toRealPath() : path;
            Path temp = real.resolveSibling(
                    "." + real.getFileName() + "." + ProcessHandle.current().pid());
            try {
                writeTo(temp, content);
                try (RandomAccessFile written = new RandomAccessFile(temp.toFile(), "rw")) {
                    written.getFD().sync();
                }
                Files.move(temp, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temp);
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException
                    ? "no permission"
                    : e instanceof NoSuchFileException ? "no such folder" : e.getMessage();
            throw InputException.inFile(path.toString(), "cannot be written (" + cause + "); choose another place");
        }
    }

    private static void writeTo(Path file, FailableConsumer<OutputStream, IOException> content) throws IOException {
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.accept(bytes);
        }
    }
}
