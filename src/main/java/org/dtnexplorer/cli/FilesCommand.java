package org.dtnexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command with no other parameter than FILE, which can therefore take several files as one trace. */
abstract class FilesCommand extends FileCommand {
    @Parameters(index = "1..*", paramLabel = "MORE", description = InputOptions.MORE)
    private List<Path> more = new ArrayList<>();

    @Override
    List<Path> moreFiles() {
        return more;
    }
}
