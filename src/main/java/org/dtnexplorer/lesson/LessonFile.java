package org.dtnexplorer.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.Section;
import org.dtnexplorer.scenario.Topic;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;

/**
 * A parsed lesson file: a scenario and steps through it. Expressions in its text are not yet evaluated.
 *
 * @param path the file to name in error messages
 */
public record LessonFile(Path path, String title, Scenario scenario, List<Page> pages) {
    private static final int VERSION = 1;

    /** The built-in lessons, in order. Each is named after its sample scenario. */
    public static final List<Sample> COURSE = List.of(
            Sample.STORE_CARRY_FORWARD,
            Sample.BETA_FRAME,
            Sample.PAPER_EXAMPLE,
            Sample.TWO_DEADLINES,
            Sample.SELF_HEALING,
            Sample.CAMPUS,
            Sample.CAMPUS_OPEN_GROUND);

    /** The part of the window that a step highlights. */
    public enum Mark {
        NOTHING,
        PANES,
        SCORES,
        CLOCK,
        TIMELINE,
        DOCK,
        PANEL,
        T_FRAME,
        HISTORY,
        S_FRAME_SENT,
        S_FRAME_RECEIVED
    }

    public enum Aid {
        CHARTS,
        PACKETS,
        LOSSES,
        JOURNEY
    }

    /**
     * What the window shows at a step.
     *
     * @param until the time at which playback stops; the start time if the step does not play
     * @param row with {@code slot}, the grid cell to highlight; both count from 1, and 0 means all
     * @param within the deadline to use when a route lookup is studied
     */
    public record Setup(
            Scenario.View view,
            long until,
            int pane,
            OptionalInt peer,
            Optional<Aid> aid,
            Optional<Long> within,
            Mark mark,
            int row,
            int slot) {}

    /** {@code answer} and the expressions in the explanation are evaluated at {@code revealAt}. */
    public record Ask(String question, List<String> choices, String answer, long revealAt, String then) {}

    /** One step of a lesson. {@code key} is its JSON path, for error messages. */
    public record Page(String key, Setup setup, String say, Optional<Ask> ask) {}

    public static boolean isLesson(ScenarioDocument document) {
        return document.has("steps") || document.has("scenario");
    }

    private static ScenarioDocument bundled(Sample sample) {
        return ScenarioDocument.bundled(Words.of(sample) + ".lesson.json");
    }

    public static String titleOf(Sample sample) {
        return bundled(sample).text("title");
    }

    public static LessonFile of(Sample sample) {
        return read(bundled(sample), Scenario.load(sample.document()));
    }

    /** Opens the scenario file that a lesson refers to. */
    public static ScenarioDocument scenarioOf(ScenarioDocument lesson) {
        return ScenarioDocument.open(checked(lesson).path("scenario")).knowing(lesson.protocols());
    }

    private static Section checked(ScenarioDocument lesson) {
        Section root = lesson.root();
        root.checkVersion(VERSION);
        return root.allow("version", "title", "scenario", "steps");
    }

    public static LessonFile read(ScenarioDocument lesson, Scenario scenario) {
        Section root = checked(lesson);
        List<Page> pages = new ArrayList<>();
        long at = scenario.view().at();
        for (Section step : root.sections("steps")) {
            step.allow(
                    "at",
                    "until",
                    "select",
                    "peer",
                    "packet",
                    "protocol",
                    "study",
                    "within",
                    "dock",
                    "point",
                    "row",
                    "slot",
                    "say",
                    "ask");
            Setup setup = setup(step, scenario, at);
            Optional<Ask> ask =
                    step.has("ask") ? Optional.of(ask(step.section("ask"), scenario, setup.until())) : Optional.empty();
            pages.add(new Page(step.prefix(), setup, step.require("say", text -> text), ask));
            at = ask.map(Ask::revealAt).orElse(setup.until());
        }
        if (pages.isEmpty()) {
            throw root.error("steps", "there are none; add one such as { \"at\": \"6h\", \"say\": \"...\" }");
        }
        return new LessonFile(lesson.path(), root.text("title", scenario.title()), scenario, List.copyOf(pages));
    }

    private static Setup setup(Section step, Scenario scenario, long carriedOver) {
        long at = step.has("at") ? step.moment("at", scenario.world()) : carriedOver;
        long until = step.has("until") ? step.moment("until", scenario.world()) : at;
        if (until < at) {
            throw step.error("until", "must not be before the step's start, " + Times.format(at));
        }
        Function<String, OptionalInt> node = key ->
                step.find(key, scenario.source()::node).map(OptionalInt::of).orElse(OptionalInt.empty());
        return new Setup(
                new Scenario.View(
                        at,
                        node.apply("select"),
                        step.find("study", text -> Words.parse(Topic.class, text)),
                        step.find("packet", scenario.world().traffic()::packet),
                        List.of()),
                until,
                step.find("protocol", scenario::placeOf).orElse(0),
                node.apply("peer"),
                step.find("dock", text -> Words.parse(Aid.class, text)),
                step.find("within", Times::parsePositive),
                step.find("point", text -> Words.parse(Mark.class, text)).orElse(Mark.NOTHING),
                place(step, "row"),
                place(step, "slot"));
    }

    private static int place(Section step, String key) {
        return step.find(key, text -> (int) Numbers.parseWhole(text, 1, Integer.MAX_VALUE))
                .orElse(0);
    }

    private static Ask ask(Section ask, Scenario scenario, long asked) {
        ask.allow("question", "choices", "answer", "at", "then");
        return new Ask(
                ask.require("question", text -> text),
                ask.list("choices", text -> text),
                ask.require("answer", text -> text),
                ask.has("at") ? ask.moment("at", scenario.world()) : asked,
                ask.text("then", ""));
    }
}
