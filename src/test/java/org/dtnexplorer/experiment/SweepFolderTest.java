package org.dtnexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepFolderTest {
    @Test
    void ofTwoSweepsThatStartAtOnceOnlyShardsOfOneShareAFolder(@TempDir Path path) {
        for (int trial = 0; trial < 5; trial++) {
            assertThat(acceptedAtOnce(path.resolve("different" + trial), 1, 2)).isOne();
            assertThat(acceptedAtOnce(path.resolve("same" + trial), 1, 1)).isEqualTo(2);
        }
    }

    private static long acceptedAtOnce(Path path, int... seeds) {
        Phaser start = new Phaser(seeds.length);
        List<CompletableFuture<Boolean>> sweeps = IntStream.of(seeds)
                .mapToObj(seed -> Manifest.of(Sample.PAPER_EXAMPLE.document().withNumber("seed", seed)))
                .map(manifest -> CompletableFuture.supplyAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            try {
                                SweepFolder.openOrCreate(path, manifest);
                                return true;
                            } catch (InputException refusal) {
                                assertThat(refusal).hasMessageContaining("another scenario");
                                return false;
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();
        return sweeps.stream().filter(CompletableFuture::join).count();
    }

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
