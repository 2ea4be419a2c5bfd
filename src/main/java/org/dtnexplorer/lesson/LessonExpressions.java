package org.dtnexplorer.lesson;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.debug.LossCause;
import org.dtnexplorer.debug.PacketHistory;
import org.dtnexplorer.debug.Recording;
import org.dtnexplorer.replay.Run;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.routing.base.PromisingRouting.PromisingRouter;
import org.dtnexplorer.routing.reaper.Neighbour;
import org.dtnexplorer.routing.reaper.ReaperRouter;
import org.dtnexplorer.routing.reaper.Route;
import org.dtnexplorer.routing.reaper.RouteTable;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Fate;
import org.dtnexplorer.sim.Fault;
import org.dtnexplorer.sim.Metric;
import org.dtnexplorer.sim.PacketCopy;
import org.dtnexplorer.sim.SimulationView;
import org.dtnexplorer.study.RecoveryAnalysis;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/**
 * Evaluates an expression such as {@code delivered(Direct)} on a scenario's runs. An invalid one throws
 * {@code IllegalArgumentException}.
 */
final class LessonExpressions {
    private static final Pattern CALL = Pattern.compile("\\s*([\\w-]+)\\s*\\((.*)\\)\\s*");
    private static final String NONE = "none";
    private static final List<String> FUNCTIONS = Stream.concat(
                    Keywords.of(Metric.class).stream(), Keywords.of(Builtin.class).stream())
            .toList();

    /** The functions that an expression can call besides the metrics, each with its parameters. */
    private enum Builtin {
        LOST("protocol, cause"),
        HOLDERS("protocol, packet"),
        PATH("protocol, packet"),
        TOOK("protocol, packet"),
        CHANCE("protocol, packet"),
        HANDED_TO("protocol, packet, node"),
        BETA("node, peer"),
        MET("node, peer, slot"),
        DELAY("node, hops, slot"),
        NEXT_HOP("node, hops, slot"),
        OFFER("node, peer, hops, slot"),
        DAMAGED(""),
        RECOVERY("fault"),
        MEAN_DELIVERY("protocol, seeds"),
        LEAD("protocol, protocol, seeds");

        private final String parameters;

        Builtin(String parameters) {
            this.parameters = parameters;
        }
    }

    private final Scenario scenario;
    private final List<Run> runs;
    private final SeedFigures seedFigures;
    private final Map<RunHistory, Recording> recordings = new HashMap<>();

    LessonExpressions(Scenario scenario) {
        this.scenario = scenario;
        seedFigures = new SeedFigures(scenario);
        runs = RunHistory.allOf(scenario).stream().map(Run::new).toList();
    }

    String evaluate(String expression, long time) {
        Matcher call = CALL.matcher(expression);
        if (!call.matches()) {
            throw new IllegalArgumentException(
                    "\"" + expression + "\" is not a figure; write one as delivered(REAPER)");
        }
        String function = FUNCTIONS.get(Keywords.indexIn(FUNCTIONS, call.group(1)));
        Builtin builtin =
                Keywords.of(Builtin.class).contains(function) ? Keywords.parse(Builtin.class, function) : null;
        String parameters = builtin == null ? "protocol" : builtin.parameters;
        List<String> args = Stream.of(StringUtils.split(call.group(2), ','))
                .map(String::strip)
                .toList();
        if (args.size() != StringUtils.split(parameters, ',').length) {
            throw new IllegalArgumentException(
                    "\"" + expression + "\" must be written as " + function + "(" + parameters + ")");
        }
        if (builtin == Builtin.MEAN_DELIVERY) {
            return seedFigures.meanDelivery(args.get(0), args.get(1));
        }
        if (builtin == Builtin.LEAD) {
            return seedFigures.lead(args.get(0), args.get(1), args.get(2));
        }
        if (builtin != null && !parameters.startsWith("protocol")) {
            return evaluateReaper(builtin, args, time);
        }
        Run run = runs.get(scenario.indexOfLabel(args.get(0))).seek(time);
        return builtin == null
                ? Keywords.parse(Metric.class, function).text(run.simulation().metrics())
                : evaluateRun(builtin, run, args);
    }

    private String evaluateRun(Builtin builtin, Run run, List<String> args) {

        SimulationView view = run.simulation().inspect();
        Supplier<Packet> packet = () -> run.history().world().traffic().packet(args.get(1));
        Supplier<Optional<PacketCopy>> furthest = () -> view.furthestCopy(packet.get());
        return switch (builtin) {
            case LOST ->
                Numbers.grouped(recordings
                        .computeIfAbsent(run.history(), Recording::new)
                        .losses()
                        .getOrDefault(Keywords.parse(LossCause.class, args.get(1)), 0L));
            case HOLDERS -> join(view.holders(packet.get()), this::name, ", ");
            case PATH -> join(furthest.get().map(PacketCopy::path).orElse(IntList.of()), this::name, " › ");
            case CHANCE ->
                view.holders(packet.get())
                        .intStream()
                        .mapToObj(view::router)
                        .filter(PromisingRouter.class::isInstance)
                        .map(router -> Math.round(100 * ((PromisingRouter) router).chance(packet.get())) + "%")
                        .findFirst()
                        .orElse(NONE);
            case TOOK ->
                furthest.get()
                        .filter(copy -> view.fate(packet.get()) == Fate.DELIVERED)
                        .map(copy -> Times.formatRounded(
                                copy.receivedAt() - packet.get().created()))
                        .orElse(NONE);
            default -> {
                int node = scenario.source().node(args.get(2));
                yield PacketHistory.of(run.history(), packet.get()).hops().stream()
                        .filter(hop -> hop.from() == node)
                        .map(hop -> name(hop.to()))
                        .findFirst()
                        .orElse(NONE);
            }
        };
    }

    /** Uses the scenario's first REAPER and its first destination. */
    private String evaluateReaper(Builtin builtin, List<String> args, long time) {
        int place = scenario.firstReaper()
                .orElseThrow(() -> new IllegalArgumentException(
                        Keywords.of(builtin) + " needs REAPER among the scenario's protocols"));
        if (builtin == Builtin.DAMAGED || builtin == Builtin.RECOVERY) {
            RecoveryAnalysis recovery = RecoveryAnalysis.of(
                            scenario, scenario.protocols().get(place))
                    .orElseThrow(
                            () -> new IllegalArgumentException(Keywords.of(builtin) + " needs a scenario with faults"));
            if (builtin == Builtin.DAMAGED) {
                return join(recovery.damagedAt(time), this::name, ", ");
            }
            List<Fault> faults = scenario.faults();
            OptionalLong took = recovery.outcome(faults.get(parsePositive(args.get(0), faults.size()) - 1))
                    .timeToRecover();
            return took.isPresent() ? Times.formatRounded(took.getAsLong()) : NONE;
        }
        ReaperRouter router = (ReaperRouter) runs.get(place)
                .seek(time)
                .simulation()
                .inspect()
                .router(scenario.source().node(args.get(0)));
        Supplier<Optional<Neighbour>> peer =
                () -> router.neighbour(scenario.source().node(args.get(1)));
        IntSupplier slot = () -> parsePositive(
                args.get(args.size() - 1), router.settings().framing().slots());
        Function<RouteTable, Optional<Route>> cell = frame -> {
            int hops =
                    parsePositive(args.get(args.size() - 2), router.settings().maxHops());
            int column = slot.getAsInt();
            return frame.routes().stream()
                    .filter(route -> route.hops() == hops && route.slot() == column)
                    .findFirst();
        };
        Supplier<Optional<Route>> own = () -> router.settings().destinations().stream()
                .findFirst()
                .map(router::tFrame)
                .flatMap(cell);
        return switch (builtin) {
            case BETA -> join(peer.get().map(each -> each.beta().slots()).orElse(IntList.of()), String::valueOf, ", ");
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

    private static int parsePositive(String text, int most) {
        return (int) Numbers.parseWhole(text, 1, most);
    }

    private String name(int node) {
        return scenario.trace().names().get(node);
    }

    private static String join(IntList numbers, IntFunction<String> text, String between) {
        return numbers.isEmpty() ? NONE : numbers.intStream().mapToObj(text).collect(Collectors.joining(between));
    }
}
