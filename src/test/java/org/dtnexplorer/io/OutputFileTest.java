package org.dtnexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    /** A program that stops in the middle of a file. */
    static final class EndlessWriter {
        private EndlessWriter() {}

        public static void main(String[] args) {
            new OutputFile(Path.of(args[0])).writeText(out -> {
                System.out.println();
                new CompletableFuture<>().join();
            });
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process cannot be asked to end there, only killed")
    void aProgramThatIsToldToEndLeavesOnlyTheOldFile() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        file.toString())
                .start();
        assertThat(writer.getInputStream().read()).isNotNegative();
        writer.destroy();
        writer.waitFor();
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(file).hasContent("old");
    }

    @Test
    void aCancelledWriteLeavesNothing() {
        assertThatThrownBy(() -> new OutputFile(folder.resolve("a.csv")).writeText(out -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void twoWritersOfOneFileDoNotMix() {
        OutputFile file = new OutputFile(folder.resolve("a.csv"));
        file.writeText(out -> {
            out.write("outer");
            file.writeText(inner -> inner.write("a longer inner text"));
        });
        assertThat(file.path()).hasContent("outer");
    }
}
