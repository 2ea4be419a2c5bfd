package org.dtnexplorer.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.playback.EditTarget;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Settings;
import org.dtnexplorer.routing.reaper.Reaper;
import org.dtnexplorer.scenario.ConfiguredProtocol;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.sim.DropPolicy;
import org.dtnexplorer.units.Keywords;

/**
 * A group of settings that are edited together as text.
 *
 * @param prepare adds the entry that the fields belong to, if the scenario does not have it yet
 */
public record Form(
        String title, String summary, List<Field> fields, UnaryOperator<ScenarioDocument> prepare, EditTarget target) {
    public static final String DEADLINE_HELP = "For all packets under this protocol, in place of the traffic's.";

    /**
     * One scenario key.
     *
     * @param value its value in the scenario, or empty
     * @param defaultValue used when the value is empty
     */
    public record Field(
            String key, String label, String help, String value, String defaultValue, List<String> choices) {
        /** A protocol's setting, whose key starts with {@code entry}. */
        public static Field of(String entry, Setting<?> setting, String value, Scenario scenario) {
            String key = entry + setting.key();
            return new Field(
                    key,
                    setting.label(),
                    setting.help(),
                    value,
                    scenario.defaultsUsed().getOrDefault(key, setting.fallback()),
                    setting.choices());
        }

        public String effectiveValue() {
            return value.isEmpty() ? defaultValue : value;
        }
    }

    /** Traffic, links, and the first REAPER's frame and slot. */
    public static Form ofScenario(Scenario scenario) {
        List<Field> fields = new ArrayList<>();
        Consumer<List<String>> add = field -> fields.add(new Field(
                field.get(0),
                field.get(1),
                field.get(2),
                scenario.document().text(field.get(0)),
                scenario.defaultsUsed().getOrDefault(field.get(0), ""),
                field.subList(3, field.size())));
        add.accept(List.of(
                "traffic.to", "Base stations", "A node; \"D, E\" for either; \"D; E\" for two classes; or \"any\"."));
        if (!scenario.document().has("traffic.file") && !scenario.document().has("traffic.packets")) {
            add.accept(List.of("traffic.rate", "Traffic", "For the whole network, as in 96bps."));
            add.accept(List.of("traffic.size", "Packet size", "As in 500B or 100kB."));
            add.accept(List.of("traffic.start", "Traffic starts", "Counted from t = 0, as in 2d or 1d6h."));
            add.accept(List.of("traffic.end", "Traffic ends", "Counted from t = 0."));
        }
        add.accept(List.of(
                "traffic.deadline",
                "Deadline",
                "From creation: 24h, a list as 6h, 2d, a range as 6h..2d, or \"none\"."));
        scenario.firstReaper()
                .ifPresent(pane -> Stream.of(Reaper.FRAME, Reaper.SLOT)
                        .forEach(setting -> fields.add(fieldOf(scenario, pane, setting))));
        add.accept(List.of("link.rate", "Link rate", "As in 1Mbps or 250kB/s, or \"unlimited\"."));
        add.accept(List.of(
                "link.control", "Control bytes", "Always counted; charged ones take link time.", "free", "charged"));
        add.accept(List.of("buffer", "Buffer", "At each node, as in 5MB, or \"unlimited\"."));
        add.accept(Stream.concat(
                        Stream.of(
                                "drop",
                                "A full buffer drops",
                                "By when the copy came, by its deadline, or by the seed."),
                        Keywords.of(DropPolicy.class).stream())
                .toList());
        add.accept(List.of("end", "Run ends", "Counted from t = 0."));
        add.accept(List.of("seed", "Seed", "Decides movement, traffic and ties."));
        return new Form(
                "Scenario settings",
                "Every protocol gets the same contacts and packets.",
                fields,
                UnaryOperator.identity(),
                EditTarget.SCENARIO);
    }

    /** A form that adds a list entry. Field keys are relative to the entry, which also gets {@code fixed}. */
    static Form ofNewEntry(
            String title,
            String summary,
            ScenarioDocument document,
            String list,
            Map<String, String> fixed,
            List<Field> fields,
            EditTarget target) {
        Map<String, String> entry = new LinkedHashMap<>(fixed);
        fields.stream()
                .filter(field -> !field.value().isEmpty())
                .forEach(field -> entry.put(field.key(), field.value()));
        String prefix = list + "[" + document.entryCount(list) + "].";
        return new Form(
                title,
                summary,
                fields.stream()
                        .map(field -> new Field(
                                prefix + field.key(),
                                field.label(),
                                field.help(),
                                field.value(),
                                field.defaultValue(),
                                field.choices()))
                        .toList(),
                original -> original.withEntry(list, entry),
                target);
    }

    public static Form ofProtocol(Comparison comparison, int shownIn) {
        Scenario scenario = comparison.panes().get(shownIn).scenario();
        int pane = comparison.panes().get(shownIn).protocolIndex();
        ConfiguredProtocol configured = scenario.protocols().get(pane);
        Protocol protocol = configured.choice().protocol();
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                keyOf(pane, "label"),
                "Label",
                "Its name in the panes and charts.",
                configured.choice().label(),
                configured.label(),
                List.of()));
        if (configured.choice().settings().given().containsKey(ConfiguredProtocol.DEADLINE)) {
            fields.add(
                    fieldOf(scenario, pane, Setting.time(ConfiguredProtocol.DEADLINE, "Deadline", DEADLINE_HELP, "")));
        }
        protocol.settings().forEach(setting -> fields.add(fieldOf(scenario, pane, setting)));
        return new Form(
                protocol.name() + " settings",
                protocol.summary(),
                fields,
                UnaryOperator.identity(),
                new EditTarget(shownIn, false));
    }

    private static Field fieldOf(Scenario scenario, int pane, Setting<?> setting) {
        Settings settings = scenario.protocols().get(pane).choice().settings();
        return Field.of(keyOf(pane, ""), setting, settings.given().getOrDefault(setting.key(), ""), scenario);
    }

    private static String keyOf(int pane, String setting) {
        return "protocols[" + pane + "]." + setting;
    }

    /** Returns the document with the given values, by key, written into it. */
    public ScenarioDocument apply(ScenarioDocument original, Map<String, String> values) {
        ScenarioDocument document = prepare.apply(original);
        for (Map.Entry<String, String> entry : values.entrySet()) {
            document = document.withText(entry.getKey(), entry.getValue());
        }
        return document;
    }
}
