package org.dtnexplorer.lesson;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.debug.Cause;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.debug.Story;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.Routes;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Copy;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Inspection;
import org.dtnexplorer.sim.Measure;
import org.dtnexplorer.sim.Metrics;
import org.dtnexplorer.study.Recovery;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;

/**
 * Evaluates an expression such as {@code delivered(Direct)} on a scenario's runs. An invalid one throws
 * {@code IllegalArgumentException}.
 */
final class Readings {
    private static final Pattern CALL = Pattern.compile("\\s*([\\w-]+)\\s*\\((.*)\\)\\s*");
    private static final String NONE = "none";

    /** The functions that an expression can call, each with its parameters. */
    private enum Kind {
        CREATED("protocol"),
        DELIVERED("protocol"),
        DELIVERY("protocol"),
        TRANSMISSIONS("protocol"),
        TX_PER_PACKET("protocol"),
        MEAN_HOPS("protocol"),
        MEAN_DELAY("protocol"),
        CONTROL_BYTES("protocol"),
        LOST("protocol, cause"),
        HOLDERS("protocol, packet"),
        PATH("protocol, packet"),
        TOOK("protocol, packet"),
        HANDED_TO("protocol, packet, node"),
        BETA("node, peer"),
        MET("node, peer, slot"),
        DELAY("node, hops, slot"),
        NEXT_HOP("node, hops, slot"),
        OFFER("node, peer, hops, slot"),
        DAMAGED(""),
        RECOVERY("fault");

        private final String takes;

        Kind(String takes) {
            this.takes = takes;
        }
    }

    private final Scenario scenario;
    private final List<Run> runs;
    private final Map<Lane, Recording> recordings = new HashMap<>();

    Readings(Scenario scenario) {
        this.scenario = scenario;
        runs = Lane.allOf(scenario).stream().map(Run::new).toList();
    }

    String read(String figure, long time) {
        Matcher call = CALL.matcher(figure);
        if (!call.matches()) {
            throw new IllegalArgumentException("\"" + figure + "\" is not a figure; write one as delivered(REAPER)");
        }
        Kind kind = Words.parse(Kind.class, call.group(1));
        List<String> given = Stream.of(StringUtils.split(call.group(2), ','))
                .map(String::strip)
                .toList();
        if (given.size() != StringUtils.split(kind.takes, ',').length) {
            throw new IllegalArgumentException(
                    "\"" + figure + "\" must be written as " + Words.of(kind) + "(" + kind.takes + ")");
        }
        return kind.takes.startsWith("protocol")
                ? ofRun(kind, runs.get(scenario.placeOf(given.get(0))).seek(time), given)
                : ofReaper(kind, given, time);
    }

    private String ofRun(Kind kind, Run run, List<String> given) {
        Metrics metrics = run.simulation().metrics();
        Inspection view = run.simulation().inspect();
        Supplier<Packet> packet = () -> run.lane().world().traffic().packet(given.get(1));
        Supplier<Optional<Copy>> furthest = () -> view.furthestCopy(packet.get());
        return switch (kind) {
            case CREATED -> Numbers.grouped(metrics.created());
            case DELIVERED -> Numbers.grouped(metrics.delivered());
            case TRANSMISSIONS -> Numbers.grouped(metrics.transmissions());
            case DELIVERY -> Measure.DELIVERY.text(metrics);
            case TX_PER_PACKET -> Measure.TRANSMISSIONS.text(metrics);
            case MEAN_HOPS -> Measure.HOPS.text(metrics);
            case MEAN_DELAY -> Measure.DELAY.text(metrics);
            case CONTROL_BYTES -> Measure.CONTROL.text(metrics);
            case LOST ->
                Numbers.grouped(recordings
                        .computeIfAbsent(run.lane(), Recording::new)
                        .losses()
                        .getOrDefault(Words.parse(Cause.class, given.get(1)), 0L));
            case HOLDERS -> names(view.holders(packet.get()), ", ");
            case PATH -> names(furthest.get().map(Copy::path).orElse(IntList.of()), " › ");
            case TOOK ->
                furthest.get()
                        .filter(copy -> view.fate(packet.get()) == Fate.DELIVERED)
                        .map(copy -> Times.rounded(
                                (double) (copy.receivedAt() - packet.get().created())))
                        .orElse(NONE);
            default -> {
                int node = scenario.source().node(given.get(2));
                yield Story.of(run.lane(), packet.get()).hops().stream()
                        .filter(hop -> hop.from() == node)
                        .map(hop -> name(hop.to()))
                        .findFirst()
                        .orElse(NONE);
            }
        };
    }

    /** Uses the scenario's first REAPER and its first destination. */
    private String ofReaper(Kind kind, List<String> given, long time) {
        int place = scenario.firstReaper()
                .orElseThrow(() ->
                        new IllegalArgumentException(Words.of(kind) + " needs REAPER among the scenario's protocols"));
        if (kind == Kind.DAMAGED || kind == Kind.RECOVERY) {
            Recovery recovery = Recovery.of(scenario, scenario.contenders().get(place))
                    .orElseThrow(() -> new IllegalArgumentException(Words.of(kind) + " needs a scenario with faults"));
            return kind == Kind.DAMAGED
                    ? names(recovery.damagedAt(time), ", ")
                    : recovery
                            .outcome(scenario.faults()
                                    .get(whole(given.get(0), scenario.faults().size()) - 1))
                            .timeToRecover()
                            .stream()
                            .mapToObj(took -> Times.rounded((double) took))
                            .findFirst()
                            .orElse(NONE);
        }
        ReaperRouter router = (ReaperRouter) runs.get(place)
                .seek(time)
                .simulation()
                .inspect()
                .router(scenario.source().node(given.get(0)));
        Supplier<Optional<Neighbour>> peer =
                () -> router.neighbour(scenario.source().node(given.get(1)));
        IntSupplier slot = () ->
                whole(given.get(given.size() - 1), router.settings().framing().slots());
        Function<Routes, Optional<Route>> cell = frame -> {
            int hops = whole(given.get(given.size() - 2), router.settings().maxHops());
            int column = slot.getAsInt();
            return frame.routes().stream()
                    .filter(route -> route.hops() == hops && route.slot() == column)
                    .findFirst();
        };
        Supplier<Optional<Route>> own = () -> router.settings().destinations().stream()
                .findFirst()
                .map(router::tFrame)
                .flatMap(cell);
        return switch (kind) {
            case BETA ->
                peer.get()
                        .map(each -> each.beta()
                                .slots()
                                .intStream()
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(", ")))
                        .filter(slots -> !slots.isEmpty())
                        .orElse(NONE);
            case MET ->
                String.valueOf(peer.get()
                        .map(each -> each.history().count(slot.getAsInt()))
                        .orElse(0));
            case DELAY -> own.get().map(route -> String.valueOf(route.delay())).orElse(NONE);
            case NEXT_HOP -> own.get().map(route -> name(route.nextHop())).orElse(NONE);
            default ->
                peer.get()
                        .map(each -> each.sent(0))
                        .flatMap(cell)
                        .map(route -> String.valueOf(route.delay()))
                        .orElse(NONE);
        };
    }

    private static int whole(String text, int most) {
        return (int) Numbers.parseWhole(text, 1, most);
    }

    private String name(int node) {
        return scenario.trace().names().get(node);
    }

    private String names(IntList nodes, String between) {
        return nodes.isEmpty() ? NONE : nodes.intStream().mapToObj(this::name).collect(Collectors.joining(between));
    }
}
