package org.dtnexplorer.playback;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * Times seeks as the window makes them, moment and all, once every protocol has been through its run. Its arguments are
 * a scenario or a trace, and any changes to it as KEY=VALUE.
 */
public final class SeekBenchmark {
    private static final int SEEKS = 300;

    private SeekBenchmark() {}

    public static Scenario load(String... args) {
        ScenarioDocument document = ScenarioDocument.open(Path.of(args[0]));
        for (String change : List.of(args).subList(1, args.length)) {
            document = document.with(StringUtils.substringBefore(change, '='), StringUtils.substringAfter(change, '='));
        }
        return Scenario.load(document);
    }

    public static void main(String[] args) {
        Scenario scenario = load(args);
        World world = scenario.world();
        Replay replay = new Replay(RunHistory.allOf(scenario), scenario.framing());
        SnapshotRequest request =
                new SnapshotRequest(OptionalInt.of(1), Focus.DEFAULT, Optional.empty(), Times.MINUTE, Optional.empty());
        replay.seek(world.end());
        Random random = new Random(1);
        // Half of the seeks go to the time of traffic, where the work is.
        LongSupplier anywhere = () -> random.nextBoolean()
                ? random.nextLong(world.start(), world.end())
                : random.nextLong(world.traffic().start(), world.traffic().end() + 1);
        LongConsumer show = time -> {
            replay.seek(time);
            Objects.requireNonNull(replay.snapshot(request));
        };
        System.out.println(Numbers.count(world.traffic().packets().size(), "packet") + ", "
                + Numbers.count(replay.runs().size(), "pane"));
        report("seek", () -> {}, () -> show.accept(anywhere.getAsLong()));
        for (StepSize step : List.of(StepSize.EVENT, StepSize.CONTACT)) {
            report(
                    "step back by " + Keywords.of(step),
                    () -> replay.seek(anywhere.getAsLong()),
                    () -> show.accept(replay.stepTarget(step, false)));
        }
    }

    private static void report(String what, Runnable before, Runnable timed) {
        double[] millis = new double[SEEKS];
        for (int at = 0; at < SEEKS; at++) {
            before.run();
            long start = System.nanoTime();
            timed.run();
            millis[at] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms, slowest %.1f ms%n",
                what,
                millis[SEEKS / 2],
                millis[SEEKS * 95 / 100],
                millis[SEEKS - 1]);
    }
}
