package org.dtnexplorer.benchmark;

import java.util.concurrent.TimeUnit;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Checkpoint;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.sim.Simulation;
import org.dtnexplorer.units.Times;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's hot paths on the campus, once Java has compiled them. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class HotPaths {
    /** One protocol, with no packets and with 20,000. */
    @State(Scope.Benchmark)
    public static class Campus {
        @Param({"reaper", "bubble", "prophet", "meed-dvr", "epidemic"})
        public String protocol;

        Scenario quiet;
        Scenario loaded;
        Checkpoint atNoon;

        @Setup
        public void load() {
            loaded = Scenario.load(Sample.CAMPUS
                    .document()
                    .with("protocols", "[{\"type\":\"" + protocol + "\"}]")
                    .with("traffic.rate", "960bps"));
            quiet = loaded.reload(loaded.document().with("traffic.rate", "0.001bps"));
            atNoon = new Checkpoint(start(loaded).runTo(Times.parse("2d12h")));
        }
    }

    private static Simulation start(Scenario scenario) {
        return new Simulation(scenario.world(), scenario.protocols().get(0).routing());
    }

    @Benchmark
    public Metrics meetings(Campus campus) {
        return start(campus.quiet).runTo(campus.quiet.world().end()).metrics();
    }

    @Benchmark
    public Metrics meetingsAndTransfers(Campus campus) {
        return start(campus.loaded).runTo(campus.loaded.world().end()).metrics();
    }

    @Benchmark
    public Simulation restoringACheckpoint(Campus campus) {
        return campus.atNoon.restore();
    }

    @Benchmark
    public Scenario generatingTheCampus() {
        return Scenario.load(Sample.CAMPUS.document());
    }
}
