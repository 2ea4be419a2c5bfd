package org.dtnexplorer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the recorded part of a {@link Release}. Its arguments are the released jar and the release's folder. */
final class ReleaseRecorder {
    private ReleaseRecorder() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        System.setProperty("java.awt.headless", "true");
        Release release = new Release(Path.of(args[1]));
        Path outputs = Files.createDirectory(release.path("outputs"));
        Files.write(release.path("commands.txt"), Signatures.ofCommands());
        Files.write(release.path("api.txt"), Signatures.ofTypes(typesIn(args[0])));

        Path out = Files.createTempDirectory(Path.of("target"), "release");
        for (Release.Call call : release.calls()) {
            String printed = release.make(call, out);
            if (call.printsJson()) {
                Files.writeString(release.outputOf(call), printed.replace(out.toString(), "OUT"));
            }
        }
        Release.copy(out, outputs, ".csv");

        List<String> half = List.of("sweep", "IN/sweep/scenario.json", "--out", "OUT/half", "--shard", "1/2");
        release.make(new Release.Call("half", 0, half), release.path("sweep"));
    }

    private static List<String> typesIn(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            String folder = Signatures.API.replace('.', '/');
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches(folder + "[^/]+\\.class"))
                    .map(name -> name.substring(folder.length(), name.lastIndexOf('.')))
                    .toList();
        }
    }
}
