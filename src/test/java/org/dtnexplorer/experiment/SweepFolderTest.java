package org.dtnexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepFolderTest {
    @Test
    void everyVersionThatRanASweepIsListedOnce(@TempDir Path path) {
        ScenarioDocument document = Sample.PAPER_EXAMPLE.document().with("sweep", "{\"seed\": [1]}");
        for (String version : List.of("0.1.10", "0.1.1", "0.1.10")) {
            Manifest manifest = new Manifest(document, version, new TreeMap<>(), Revisions.of(document));
            SweepFolder.openOrCreate(path, manifest).store(0, List.of(), manifest);
        }
        assertThat(SweepFolder.open(path).manifest().product()).isEqualTo("0.1.10, 0.1.1");
    }
}
