package org.dtnexplorer.ui.trace;

import static org.dtnexplorer.ui.controls.Controls.evenGrid;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.analysis.FrameMetrics;
import org.dtnexplorer.analysis.FrameSweep;
import org.dtnexplorer.chart.Figure;
import org.dtnexplorer.chart.TraceFigures;
import org.dtnexplorer.scenario.ConversionFormat;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.trace.Trace;
import org.dtnexplorer.ui.chart.FigureView;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Jobs;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Numbers;
import org.dtnexplorer.units.Times;

/** The Trace workspace: one tab for contact statistics, and one to find the characteristic frame. */
public final class TraceView extends BorderPane {
    private final Explorer explorer;
    private final Palette palette;
    private final TraceViewModel analysis;

    public TraceView(Explorer explorer, Palette palette) {
        this.explorer = explorer;
        this.palette = palette;
        analysis = new TraceViewModel(explorer);
        ToggleGroup pages = new ToggleGroup();
        Label summary = label("", "muted", "trace-summary");
        Button options = noShrink(styled(new Button("Import options…"), "small"));
        options.setId("import-options");
        options.setOnAction(event -> explorer.opener.previewImport());
        explorer.onOpened(comparison -> {
            Trace trace = comparison.scenario().trace();
            summary.setText(String.join(
                    " · ",
                    comparison.scenario().title(),
                    Numbers.count(trace.nodeCount(), "node"),
                    Numbers.count(trace.contactCount(), "contact"),
                    Times.formatRounded((double) (trace.end() - trace.start()))));
            options.setDisable(!comparison.scenario().document().has("trace.file"));
        });
        setTop(styled(
                new HBox(
                        tab("Contacts", contactsPage(), pages),
                        tab("Frames", framesPage(), pages),
                        summary,
                        spacer(),
                        options,
                        convertMenu()),
                "topics",
                "workspace-header"));
        pages.selectToggle(pages.getToggles().get(0));
    }

    private ToggleButton tab(String title, Node page, ToggleGroup pages) {
        ToggleButton button = noShrink(new ToggleButton(title));
        button.setId("page-" + title.toLowerCase(Locale.ROOT));
        button.setToggleGroup(pages);
        button.setOnAction(event -> button.setSelected(true));
        button.selectedProperty().subscribe(selected -> setCenter(selected ? page : getCenter()));
        return button;
    }

    private MenuButton convertMenu() {
        MenuButton menu = noShrink(styled(new MenuButton("Convert"), "small"));
        Jobs.Job job = explorer.jobs.create();
        for (ConversionFormat conversion : ConversionFormat.values()) {
            MenuItem item = new MenuItem(conversion.title() + "…");
            item.setOnAction(event -> {
                Scenario scenario = explorer.scenario();
                FileDialogs.save(this, conversion.title(), conversion.defaultFileName())
                        .ifPresent(file -> job.start(
                                "Converting",
                                () -> conversion.write(scenario, file),
                                notes -> explorer.debugger.breakpoints.showStatus(
                                        "Wrote " + file.getFileName() + ". " + String.join(" ", notes))));
            });
            explorer.onOpened(comparison -> item.setDisable(conversion == ConversionFormat.NS2
                    && comparison.scenario().source().map().isEmpty()));
            menu.getItems().add(item);
        }
        return menu;
    }

    private List<FigureView> views(int count) {
        return Stream.generate(() -> new FigureView(explorer, palette))
                .limit(count)
                .toList();
    }

    private static void display(List<FigureView> views, List<? extends Figure> figures) {
        IntStream.range(0, views.size())
                .forEach(at -> views.get(at).display(figures.stream().skip(at).findFirst()));
    }

    private Node contactsPage() {
        List<FigureView> views = views(5);
        GridPane grid = evenGrid(3, 6);
        grid.add(views.get(0), 0, 0, 2, 2);
        grid.add(views.get(1), 0, 2, 2, 4);
        IntStream.range(0, 3).forEach(row -> grid.add(views.get(2 + row), 2, 2 * row, 1, 2));
        analysis.contacts().subscribe(figures -> display(views, figures));
        return styled(grid, "figure-grid");
    }

    private Node framesPage() {
        List<FigureView> bySweep = views(2);
        List<FigureView> byThreshold = views(3);
        GridPane grid = evenGrid(3, 2);
        grid.add(bySweep.get(0), 0, 0, 2, 1);
        grid.add(bySweep.get(1), 2, 0);
        IntStream.range(0, 3).forEach(column -> grid.add(byThreshold.get(column), column, 1));
        IntConsumer choose = row -> analysis.frameLength.set(
                analysis.sweep().get().orElseThrow().rows().get(row).window());
        bySweep.forEach(view -> view.onPick(pick -> choose.accept(pick.point())));
        Label verdict = paragraph("", "verdict");
        Picker frames = noShrink(styled(new Picker("Frame", choose), "small"));
        Button applyFrame = noShrink(styled(new Button("Hand it to REAPER"), "small", "accent"));
        applyFrame.setId("hand-to-reaper");
        applyFrame.setOnAction(event -> analysis.applyFrameToReaper());
        Runnable update = () -> {
            Optional<FrameSweep> sweep = analysis.sweep().get();
            List<Long> lengths = sweep.stream()
                    .flatMap(found -> found.rows().stream())
                    .map(FrameMetrics::window)
                    .toList();
            verdict.setText(sweep.map(FrameSweep::summary)
                    .orElse("Looking for the shortest frame in which paths are reliable…"));
            frames.display(lengths.stream().map(Times::format).toList(), lengths.indexOf(analysis.frameLength.get()));
            applyFrame.setDisable(analysis.frameLength.get() == 0);
            display(
                    bySweep,
                    sweep.map(found -> TraceFigures.ofSweep(found, analysis.frameLength.get()))
                            .orElse(List.of()));
        };
        analysis.sweep().subscribe(sweep -> update.run());
        analysis.frameLength.subscribe(update);
        analysis.thresholds().subscribe(figures -> display(byThreshold, figures));
        VBox.setVgrow(grid, Priority.ALWAYS);
        return styled(
                new VBox(
                        styled(
                                new HBox(verdict, spacer(), noShrink(label("Frame", "muted")), frames, applyFrame),
                                "verdict-bar"),
                        styled(grid, "figure-grid")),
                "desk");
    }
}
