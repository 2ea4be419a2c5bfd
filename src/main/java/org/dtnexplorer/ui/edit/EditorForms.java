package org.dtnexplorer.ui.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.FaultType;
import org.dtnexplorer.scenario.ProtocolRegistry;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.edit.Schedule;
import org.dtnexplorer.scenario.edit.SiteMap;
import org.dtnexplorer.sim.Traffic;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** The editor's forms for a draft. Defaults are those of the scenario that last ran. */
public record EditorForms(ScenarioDocument draft, Scenario running, ProtocolRegistry knownProtocols) {
    private static final String PROTOCOLS = "protocols";
    private static final String FAULTS = "faults";
    private static final int MAX_CARDS = 50;

    public List<FormTab> tabs() {
        List<FormTab> tabs = new ArrayList<>(List.of(general(), traffic(), protocols()));
        if (draft.has("tvcm")) {
            tabs.add(movement());
        }
        if (draft.entryCount(FAULTS) > 0) {
            tabs.add(faults());
        }
        return tabs;
    }

    private FormTab.Input input(String key, String label, String help, String fallback) {
        return FormTab.Input.of(new Form.Field(
                key, label, help, draft.text(key), running.defaultsUsed().getOrDefault(key, fallback), List.of()));
    }

    /** The fields of the settings dialog whose keys match a regular expression. */
    private List<FormTab.Input> settings(String keys) {
        return Form.ofScenario(running).fields().stream()
                .filter(field -> field.key().matches(keys))
                .map(field -> FormTab.Input.of(new Form.Field(
                        field.key(),
                        field.label(),
                        field.help(),
                        draft.text(field.key()),
                        field.defaultValue(),
                        field.choices())))
                .toList();
    }

    private FormTab general() {
        List<FormTab.Card> cards = new ArrayList<>();
        cards.add(new FormTab.Card(
                "Scenario",
                List.of(
                        input("title", "Title", "Shown in the window and in pictures.", ""),
                        input("description", "Description", "A few words on what it shows.", ""))));
        if (draft.has(Schedule.KEY)) {
            cards.add(new FormTab.Card(
                    "Schedule",
                    List.of(
                            withReframing(input(
                                    Schedule.KEY + ".slot",
                                    "A slot lasts",
                                    "As in 1h or 10min. A meeting takes its middle half.",
                                    "")),
                            withReframing(
                                    input(Schedule.KEY + ".slots", "Slots in a frame", "The grid's columns.", "")),
                            input(Schedule.KEY + ".frames", "Frames", "How many times the grid is played.", ""))));
        }
        cards.add(new FormTab.Card("Links and buffers", settings("link\\..*|buffer|drop")));
        cards.add(new FormTab.Card("Run", settings("end|seed")));
        return new FormTab("General", cards, List.of());
    }

    private static FormTab.Input withReframing(FormTab.Input input) {
        return new FormTab.Input(
                input.field(),
                (document, text) ->
                        new Schedule(document).withFraming(input.field().key(), text));
    }

    private FormTab traffic() {
        List<FormTab.Card> cards = new ArrayList<>(List.of(new FormTab.Card("Traffic", settings("traffic\\..*"))));
        for (String list : List.of("traffic.packets", "traffic.extra")) {
            cards.addAll(entryCards(
                    list,
                    key -> "Packet " + draft.text(key + "id"),
                    key -> List.of(
                            input(key + "id", "Name", "Each packet has its own.", "automatic"),
                            input(key + "at", "Made at", "Counted from t = 0, as in 1d6h.", ""),
                            input(key + "from", "From", "A node.", ""),
                            input(key + "to", "To", "A node, or \"D, E\" for either.", "the base stations"),
                            input(key + "deadline", "Deadline", "From creation, or \"none\".", "the traffic's"))));
        }
        String list = draft.has("traffic.packets") ? "traffic.packets" : "traffic.extra";
        return new FormTab(
                "Traffic",
                cards,
                List.of(new FormTab.AddAction("Packet", document -> document.withEntry(list, newPacket()))));
    }

    private Map<String, String> newPacket() {
        Traffic traffic = running.world().traffic();
        int sender = IntStream.range(0, running.trace().nodeCount())
                .filter(node -> !traffic.baseStations().contains(node))
                .findFirst()
                .orElse(0);
        return new TreeMap<>(Map.of(
                "at",
                Times.format(traffic.start()),
                "from",
                running.trace().names().get(sender)));
    }

    private FormTab protocols() {
        List<FormTab.Card> cards = entryCards(PROTOCOLS, key -> protocolAt(key).name(), key -> {
            List<FormTab.Input> inputs = new ArrayList<>(List.of(input(
                    key + "label",
                    "Label",
                    "Its name in the panes and charts.",
                    protocolAt(key).name())));
            for (Setting<?> setting : protocolAt(key).settings()) {
                inputs.add(FormTab.Input.of(Form.Field.of(key, setting, draft.text(key + setting.key()), running)));
            }
            inputs.add(input(key + ConfiguredProtocol.DEADLINE, "Deadline", Form.DEADLINE_HELP, "the traffic's"));
            return inputs;
        });
        return new FormTab(
                "Protocols",
                cards,
                knownProtocols.all().stream()
                        .map(protocol -> new FormTab.AddAction(protocol.name(), document -> {
                            Map<String, String> entry = new LinkedHashMap<>(Map.of("type", protocol.type()));
                            entry.putAll(
                                    running.defaultChoice(protocol).settings().given());
                            return document.withEntry(PROTOCOLS, entry);
                        }))
                        .toList());
    }

    private Protocol protocolAt(String key) {
        return knownProtocols.ofType(draft.text(key + "type"));
    }

    private FormTab faults() {
        Function<String, FaultType> type = key -> Keywords.parse(FaultType.class, draft.text(key + "type"));
        return new FormTab(
                "Faults",
                entryCards(
                        FAULTS,
                        key -> type.apply(key).title(),
                        key -> Stream.concat(Stream.of("at", "node"), type.apply(key).keys().stream())
                                .map(name -> input(
                                        key + name,
                                        StringUtils.capitalize(name.replace("H", " h")),
                                        type.apply(key).summary(),
                                        ""))
                                .toList()),
                List.of());
    }

    private FormTab movement() {
        SiteMap map = new SiteMap(draft);
        List<FormTab.Card> cards = new ArrayList<>(List.of(new FormTab.Card(
                "Field",
                List.of(
                        input("tvcm.field.width", "Width, m", "", "1000"),
                        input("tvcm.field.height", "Height, m", "", "1000"),
                        input("tvcm.range", "Radio range, m", "", "30"),
                        input("tvcm.duration", "Nodes move for", "As in 7d.", "7d"),
                        input("tvcm.cycle", "Periods repeat after", "As in 1d.", "1d"),
                        new FormTab.Input(
                                new Form.Field(
                                        SiteMap.PERIODS,
                                        "Periods",
                                        "Each with its start, as in: work 9:00, night 21:00.",
                                        map.periodsText(),
                                        "one, for all day",
                                        List.of()),
                                (document, text) -> new SiteMap(document).withPeriods(text))))));
        cards.addAll(entryCards(SiteMap.GROUPS, key -> "Walkers", key -> {
            int group = Integer.parseInt(StringUtils.substringBetween(key, "[", "]"));
            List<FormTab.Input> inputs = new ArrayList<>(List.of(
                    input(key + "nodes", "Nodes", "How many.", ""),
                            input(key + "prefix", "Names start with", "They are numbered after it.", ""),
                    input(key + "speed.min", "Slowest, m/s", "", "1"),
                            input(key + "speed.max", "Fastest, m/s", "", "1.5 × the slowest"),
                    input(key + "epoch", "Move for", "The mean time between pauses.", "2min"),
                            input(key + "pause.max", "Longest pause", "As in 30min.", "30min")));
            map.periodNames()
                    .forEach(period -> inputs.add(new FormTab.Input(
                            new Form.Field(
                                    SiteMap.visitsKey(group) + "." + period,
                                    "Visits: " + period,
                                    "Places or kinds with their chances, as in: home 0.9, Park 0.1. The rest is the whole field.",
                                    map.visitsText(group, period),
                                    "the whole field",
                                    List.of()),
                            (document, text) -> new SiteMap(document).withVisits(group, period, text))));
            return inputs;
        }));
        return new FormTab(
                "Movement",
                cards,
                List.of(new FormTab.AddAction(
                        "Walkers", document -> document.withEntry(SiteMap.GROUPS, Map.of("nodes", "10")))));
    }

    /** The form for one site on the map. */
    public FormTab.Card siteCard(SiteMap.Site site) {
        String key = site.key() + ".";
        List<FormTab.Input> inputs = new ArrayList<>(List.of(
                new FormTab.Input(
                        input(key + "name", "Name", "", "").field(),
                        (document, text) -> new SiteMap(document).renamed(site.list(), site.index(), text)),
                input(key + "x", "Left, m", "", ""),
                input(key + "y", "Top, m", "", "")));
        inputs.addAll(
                site.isCommunity()
                        ? List.of(
                                input(key + "width", "Width, m", "", "100"),
                                input(key + "height", "Height, m", "", "100"),
                                input(
                                        key + "kind",
                                        "Kind",
                                        "As in home. Each walker is dealt one place of a kind.",
                                        ""))
                        : List.of(input(key + "range", "Radio range, m", "", "the field's")));
        return new FormTab.Card(
                site.isCommunity() ? "Community" : "Station, or other fixed node",
                inputs,
                Optional.of(document -> new SiteMap(document).without(site)));
    }

    /** A card per list entry, up to a limit. The functions get its key prefix, such as {@code protocols[0].}. */
    private List<FormTab.Card> entryCards(
            String list, UnaryOperator<String> title, Function<String, List<FormTab.Input>> inputs) {
        return IntStream.range(0, Math.min(MAX_CARDS, draft.entryCount(list)))
                .mapToObj(at -> {
                    String key = list + "[" + at + "].";
                    return new FormTab.Card(
                            title.apply(key),
                            inputs.apply(key),
                            Optional.of(document -> document.withoutEntry(list, at)));
                })
                .toList();
    }
}
