package org.dtnexplorer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dtnexplorer.graphics.PictureFile;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.playback.Opened;
import org.dtnexplorer.render.Camera;
import org.dtnexplorer.render.Shot;
import org.dtnexplorer.render.Subject;
import org.dtnexplorer.routing.Focus;
import org.dtnexplorer.routing.Packet;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;
import org.dtnexplorer.units.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a picture, or an animation of a span of time.")
final class ExportCommand extends FileCommand {
    private static final int MOST_SECONDS = 120;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: .png, .svg, or .gif for an animation.")
    private Path target;

    @Mixin
    private ViewOptions start;

    @Option(names = "--until", paramLabel = "TIME", description = "Where an animation ends.")
    private @Nullable String until;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long an animation plays. By default, " + Shot.USUAL_SECONDS + ".")
    private String seconds = String.valueOf(Shot.USUAL_SECONDS);

    @Option(names = "--packet", paramLabel = "ID", description = "The packet to follow.")
    private @Nullable String id;

    @Option(
            names = "--show",
            split = ",",
            paramLabel = "PART",
            description =
                    "Any of panes, grids, journey and charts. By default the panes, with the grids of a selected node and the journey of a packet.")
    private List<String> shown = new ArrayList<>();

    @Option(names = "--dark", description = "Paints in the dark theme.")
    private boolean dark;

    @Override
    Report report(Scenario scenario, Console console) {
        PictureFile file = new PictureFile(
                new OutputFile(target).checked(scenario.document().inputs()), dark ? Theme.DARK : Theme.LIGHT);
        boolean moving = file.format() == PictureFile.Format.GIF;
        Scenario.View view = start.of(scenario);
        long end = until == null ? Shot.usualEnd(scenario, view.at()) : InputOptions.moment("--until", until, scenario);
        require(
                moving || until == null,
                "--until",
                scenario,
                "only an animation has an end; write a .gif, or leave this out");
        require(
                !moving || end > view.at(),
                "--until",
                scenario,
                "must be later than the start, " + Times.format(view.at()));
        int length =
                InputOptions.option("--seconds", scenario, () -> (int) Numbers.parseWhole(seconds, 1, MOST_SECONDS));
        Shot shot = shot(scenario, view);
        console.describe(scenario);
        if (scenario.contenders().size() > Opened.MAX_PANES) {
            console.note("Note: only the first " + Opened.MAX_PANES + " protocols are shown.");
        }
        if (moving) {
            shot.animate(file, view.at(), end, length);
        } else {
            shot.write(file, view.at());
        }
        return new Written(target);
    }

    private Shot shot(Scenario scenario, Scenario.View view) {
        Optional<Packet> packet = Optional.ofNullable(id)
                .map(name -> InputOptions.option(
                        "--packet", scenario, () -> scenario.world().traffic().packet(name)))
                .or(view::packet);
        int reaper = scenario.firstReaper().orElse(Opened.MAX_PANES);
        boolean hasGrids = view.node().isPresent() && reaper < Opened.MAX_PANES;
        Set<Subject> subjects = EnumSet.noneOf(Subject.class);
        shown.forEach(word ->
                subjects.add(InputOptions.option("--show", scenario, () -> Words.parse(Subject.class, word))));
        require(
                hasGrids || !subjects.contains(Subject.GRIDS),
                "--show",
                scenario,
                "grids are those of one node under REAPER; give --select, and a scenario with REAPER among its first four protocols");
        require(
                packet.isPresent() || !subjects.contains(Subject.JOURNEY),
                "--show",
                scenario,
                "a journey is that of one packet; give --packet");
        if (subjects.isEmpty()) {
            subjects.add(Subject.PANES);
            if (hasGrids) {
                subjects.add(Subject.GRIDS);
            }
            packet.ifPresent(any -> subjects.add(Subject.JOURNEY));
        }
        return new Shot(
                Opened.of(scenario), subjects, Camera.WHOLE, hasGrids ? reaper : 0, view.node(), Focus.DEFAULT, packet);
    }

    private static void require(boolean holds, String option, Scenario scenario, String problem) {
        if (!holds) {
            throw InputOptions.mistake(option, scenario, problem);
        }
    }

    private record Written(Path file) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable("Wrote " + file + "."));
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            json.writeStringField("file", file.toString());
        }
    }
}
