package org.dtnexplorer.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.playback.Target;
import org.dtnexplorer.routing.Protocol;
import org.dtnexplorer.routing.Setting;
import org.dtnexplorer.routing.Settings;
import org.dtnexplorer.routing.reaper.Reaper;
import org.dtnexplorer.scenario.Contender;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.sim.DropPolicy;
import org.dtnexplorer.units.Words;

/**
 * A group of settings that are edited together as text.
 *
 * @param prepare adds the entry that the fields belong to, if the scenario does not have it yet
 */
public record Form(
        String title, String summary, List<Field> fields, UnaryOperator<ScenarioDocument> prepare, Target target) {
    public static final String OWN_DEADLINE = "For all packets under this protocol, in place of the traffic's.";

    /**
     * One scenario key.
     *
     * @param written its value in the scenario, or empty
     * @param fallback used when the value is empty
     */
    public record Field(String key, String label, String help, String written, String fallback, List<String> choices) {
        /** A protocol's setting, whose key starts with {@code entry}. */
        public static Field of(String entry, Setting<?> setting, String written, Scenario scenario) {
            String key = entry + setting.key();
            return new Field(
                    key,
                    setting.label(),
                    setting.help(),
                    written,
                    scenario.assumed().getOrDefault(key, setting.fallback()),
                    setting.choices());
        }

        public String inUse() {
            return written.isEmpty() ? fallback : written;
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
                scenario.assumed().getOrDefault(field.get(0), ""),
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
                        Words.of(DropPolicy.class).stream())
                .toList());
        add.accept(List.of("end", "Run ends", "Counted from t = 0."));
        add.accept(List.of("seed", "Seed", "Decides movement, traffic and ties."));
        return new Form(
                "Scenario settings",
                "Every protocol gets the same contacts and packets.",
                fields,
                UnaryOperator.identity(),
                Target.SCENARIO);
    }

    /** A form that adds a list entry. Field keys are relative to the entry, which also gets {@code fixed}. */
    static Form ofNewEntry(
            String title,
            String summary,
            ScenarioDocument document,
            String list,
            Map<String, String> fixed,
            List<Field> fields,
            Target target) {
        Map<String, String> entry = new LinkedHashMap<>(fixed);
        fields.stream()
                .filter(field -> !field.written().isEmpty())
                .forEach(field -> entry.put(field.key(), field.written()));
        String prefix = list + "[" + document.entries(list) + "].";
        return new Form(
                title,
                summary,
                fields.stream()
                        .map(field -> new Field(
                                prefix + field.key(),
                                field.label(),
                                field.help(),
                                field.written(),
                                field.fallback(),
                                field.choices()))
                        .toList(),
                original -> original.withEntry(list, entry),
                target);
    }

    public static Form ofProtocol(Opened opened, int shownIn) {
        Scenario scenario = opened.panes().get(shownIn).scenario();
        int pane = opened.panes().get(shownIn).place();
        Contender contender = scenario.contenders().get(pane);
        Protocol protocol = contender.choice().protocol();
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                keyOf(pane, "label"),
                "Label",
                "Its name in the panes and charts.",
                contender.choice().label(),
                contender.label(),
                List.of()));
        if (contender.choice().settings().given().containsKey(Contender.DEADLINE)) {
            fields.add(fieldOf(scenario, pane, Setting.time(Contender.DEADLINE, "Deadline", OWN_DEADLINE, "")));
        }
        protocol.settings().forEach(setting -> fields.add(fieldOf(scenario, pane, setting)));
        return new Form(
                protocol.name() + " settings",
                protocol.summary(),
                fields,
                UnaryOperator.identity(),
                new Target(shownIn, false));
    }

    private static Field fieldOf(Scenario scenario, int pane, Setting<?> setting) {
        Settings settings = scenario.contenders().get(pane).choice().settings();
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
