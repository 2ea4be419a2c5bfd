package org.dtnexplorer.scenario;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.dtnexplorer.sim.DropPolicy;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.sim.World;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Rates;
import org.dtnexplorer.units.Sizes;
import org.dtnexplorer.units.Times;
import org.jspecify.annotations.Nullable;

/** Validates a document's top-level keys and builds a scenario from its sections. */
final class ScenarioLoader {
    private enum ControlCost {
        FREE,
        CHARGED
    }

    private ScenarioLoader() {}

    /** If {@code known} is not null, reuses those contacts instead of reading them again. */
    static Scenario load(ScenarioDocument written, @Nullable ContactSource known) {
        Section root = written.root();
        root.checkVersion(ScenarioDocument.VERSION);
        root.allow(
                "$schema",
                "version",
                "title",
                "description",
                "trace",
                "tvcm",
                "link",
                "buffer",
                "drop",
                "traffic",
                "protocols",
                "faults",
                "end",
                "seed",
                "view",
                "sweep",
                "report");
        written.reportLayout();
        long seed = root.get("seed", text -> Numbers.parseWhole(text, Long.MIN_VALUE, Long.MAX_VALUE), "1");
        ContactSource source = known != null ? known : contacts(root, seed);
        TraceDefaults defaults = TraceDefaults.of(source.trace());
        TrafficSection traffic = new TrafficSection(root.section("traffic"), source, defaults, seed);
        World world = traffic.withExtra(world(root, source.trace(), traffic.read(), seed));

        ScenarioDocument document = written;
        if (!root.has("protocols")) {
            document = written.withProtocols(ProtocolRegistry.DEFAULT.stream()
                    .map(defaults::defaultChoice)
                    .toList());
            root.defaultsUsed().put("protocols[0].frame", Times.format(defaults.frame()));
            root.defaultsUsed().put("protocols[0].slot", Times.format(defaults.slot()));
        }
        Section filled = new Section(root.file(), "", document.root().json(), root.defaultsUsed());
        List<ConfiguredProtocol> protocols = ProtocolsSection.read(
                filled, written.protocols(), world.network(source.communities().members()));
        List<Fault> faults = FaultsSection.read(root, source, world, protocols);
        return new Scenario(
                document,
                root.text("title", String.valueOf(written.path().getFileName())),
                root.text("description", ""),
                source,
                defaults,
                world.withFaults(faults),
                protocols,
                faults,
                Collections.unmodifiableMap(root.defaultsUsed()),
                view(root.section("view"), source, world));
    }

    private static ContactSource contacts(Section root, long seed) {
        String kind = root.oneOf("trace", "tvcm")
                .orElseThrow(() -> root.error(
                        "trace", "there are no contacts; add \"trace\": { \"file\": \"...\" }, or \"tvcm\""));
        return kind.equals("trace")
                ? TraceSection.read(root.section(kind))
                : TvcmSection.read(root.section(kind), seed);
    }

    private static World world(Section root, Trace trace, Traffic traffic, long seed) {
        Section link = root.section("link").allow("rate", "control");
        double rate = link.get("rate", text -> isUnlimited(text) ? Rates.UNLIMITED : Rates.parse(text), "1Mbps");
        ControlCost control = link.get("control", text -> Keywords.parse(ControlCost.class, text), "free");
        long buffer = root.get("buffer", text -> isUnlimited(text) ? Sizes.UNLIMITED : Sizes.parse(text), "unlimited");
        long first = Math.min(trace.start(), traffic.start());
        long end = root.get("end", Times::parse, Times.format(Math.max(trace.end(), traffic.end())));
        // A run starts at 0 unless that would make it mostly empty.
        long start = first >= 0 && first < Math.max(Times.DAY, trace.end() - first) ? 0 : first;
        if (end <= start) {
            throw root.error("end", "must be later than the run's start, " + Times.format(start));
        }
        return new World(
                trace,
                traffic,
                rate,
                control == ControlCost.CHARGED,
                buffer,
                root.get("drop", text -> Keywords.parse(DropPolicy.class, text), "oldest"),
                start,
                end,
                seed);
    }

    private static boolean isUnlimited(String text) {
        return text.equalsIgnoreCase("unlimited");
    }

    private static Scenario.View view(Section view, ContactSource source, World world) {
        view.allow("at", "select", "study", "packet", "bookmarks");
        // By default the first contact that can carry a packet, so that Play has something to show at once.
        Trace trace = world.trace();
        long traffic = world.traffic().start();
        int started = trace.startedBy(traffic);
        boolean quiet = started == trace.endedBy(traffic) && started < trace.contactCount();
        long at = view.find("at", Times::parse).orElse(quiet ? trace.start(started) : traffic);
        return new Scenario.View(
                Math.max(world.start(), Math.min(world.end(), at)),
                view.find("select", source::node).map(OptionalInt::of).orElse(OptionalInt.empty()),
                view.find("study", text -> Keywords.parse(StudyTopic.class, text)),
                view.find("packet", world.traffic()::packet),
                view.sections("bookmarks").stream()
                        .map(entry -> new Bookmark(
                                entry.allow("at", "name").require("at", Times::parse), entry.text("name", "")))
                        .toList());
    }
}
