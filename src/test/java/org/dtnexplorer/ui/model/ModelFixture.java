package org.dtnexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.playback.Snapshot;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Times;
import org.junit.jupiter.api.AfterEach;

/** The view models with no window, on the paper's example: the test's thread plays the part of JavaFX's. */
public abstract class ModelFixture {
    private final BlockingQueue<Runnable> uiQueue = new LinkedBlockingQueue<>();
    final List<Throwable> failures = new ArrayList<>();
    final Scenario scenario = Scenario.load(Sample.PAPER_EXAMPLE.document());
    public final Explorer explorer =
            new Explorer(Comparison.of(scenario), scenario.view(), uiQueue::add, failures::add);
    final PlaybackViewModel playback = explorer.playback;

    /** Makes a protocol known, and puts it in the place of the scenario's first, with the same settings. */
    protected void replaceProtocol(Protocol protocol) throws InterruptedException {
        explorer.current.setProtocols(new ProtocolRegistry(
                Stream.concat(ProtocolRegistry.ALL.stream(), Stream.of(protocol))
                        .toList(),
                List.of()));
        explorer.changer.change(
                EditTarget.SCENARIO, document -> document.withText("protocols[0].type", protocol.type()));
        finishJobs();
    }

    @AfterEach
    void close() {
        explorer.close();
    }

    protected void runUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Runnable next = uiQueue.poll(30, TimeUnit.SECONDS);
            assertThat(next).isNotNull();
            next.run();
        }
    }

    protected void runUntilAt(String time) throws InterruptedException {
        runUntil(() -> playback.snapshot().get().map(Snapshot::time).equals(Optional.of(Times.parse(time))));
    }

    protected void finishJobs() throws InterruptedException {
        runUntil(() -> explorer.jobs.activity().get().isEmpty());
    }
}
