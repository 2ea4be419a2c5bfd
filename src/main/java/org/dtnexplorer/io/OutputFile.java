package org.dtnexplorer.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableBiConsumer;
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
        write(utf8(content));
    }

    /** Leaves a file that exists as it is. Of several programs that try at once, only one writes it. */
    public void writeTextIfAbsent(FailableConsumer<Writer, IOException> content) {
        write(utf8(content), OutputFile::moveIfAbsent);
    }

    private static FailableConsumer<OutputStream, IOException> utf8(FailableConsumer<Writer, IOException> content) {
        return bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.accept(text);
            text.flush();
        };
    }

    public void write(FailableConsumer<OutputStream, IOException> content) {
        write(content, (temp, target) -> Files.move(temp, target, StandardCopyOption.ATOMIC_MOVE));
    }

    private void write(
            FailableConsumer<OutputStream, IOException> content, FailableBiConsumer<Path, Path, IOException> rename) {
        try {
            // A device or a pipe, such as standard output, cannot be replaced.
            if (Files.exists(path) && (!Files.isRegularFile(path) || path.startsWith("/dev/stdout"))) {
                writeToDevice(content);
                return;
            }
            Path real = Files.exists(path) ? path.toRealPath() : path;
            try (TempFile temp = new TempFile(real)) {
                OutputStream bytes = new BufferedOutputStream(CloseShieldOutputStream.wrap(temp.bytes));
                content.accept(bytes);
                bytes.close();
                temp.finish(() -> rename.accept(temp.path, real));
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException
                    ? "no permission"
                    : e instanceof NoSuchFileException ? "no such folder" : e.getMessage();
            throw InputException.inFile(path.toString(), "cannot be written (" + cause + "); choose another place");
        }
    }

    private void writeToDevice(FailableConsumer<OutputStream, IOException> content) throws IOException {
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.accept(bytes);
        } catch (IOException e) {
            if (!Failures.isClosedPipe(e)) {
                throw e;
            }
        }
    }

    /** Making a link tests and writes in one step. A move takes two, so it is only for disks without links. */
    private static void moveIfAbsent(Path temp, Path target) throws IOException {
        try {
            Files.createLink(target, temp);
        } catch (IOException | UnsupportedOperationException existsOrNoLinks) {
            try {
                Files.move(temp, target);
            } catch (FileAlreadyExistsException expected) {
                // The other writer's file stays.
            }
        }
    }
}
