package org.dtnexplorer.ui;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.graphics.PictureFile;
import org.dtnexplorer.io.OutputFile;
import org.dtnexplorer.render.ExportContent;
import org.dtnexplorer.render.GridsPicture;
import org.dtnexplorer.render.ImageExport;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.dialog.Dialogs;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Selection;
import org.dtnexplorer.units.Keywords;
import org.dtnexplorer.units.Times;

/** Asks what a picture should show, and writes it. */
public final class ExportDialog {
    private static final List<PictureFile.Format> FORMATS =
            List.of(PictureFile.Format.PNG, PictureFile.Format.SVG, PictureFile.Format.GIF);

    private final Explorer explorer;
    private final Map<ExportContent, CheckBox> subjects = new EnumMap<>(ExportContent.class);
    private final Picker format = styled(new Picker("Format", index -> {}), "small", "input");
    private final TextField span = styled(new TextField(), "small", "input");
    private final Label problem = paragraph("", "problem");

    private ExportDialog(Dialogs dialogs, Explorer explorer) {
        this.explorer = explorer;
        explorer.playback.playing.set(false);
        boolean hasGrids = explorer.playback
                .snapshot()
                .get()
                .flatMap(snapshot ->
                        snapshot.runs().get(explorer.selection.pane.get()).node())
                .filter(node -> !GridsPicture.gridsOf(node.state()).isEmpty())
                .isPresent();
        GridPane table = styled(new GridPane(), "form");
        addOption(table, ExportContent.PANES, "The panes", true, "As they are zoomed now.");
        addOption(
                table,
                ExportContent.GRIDS,
                "A node's grids",
                hasGrids,
                hasGrids ? "Those in the inspector." : "First select a node in a REAPER pane.");
        boolean hasPacket = explorer.selection.packet.get().isPresent();
        addOption(
                table,
                ExportContent.JOURNEY,
                "A packet's journey",
                hasPacket,
                hasPacket ? "Under every protocol." : "First select a packet.");
        addOption(table, ExportContent.CHARTS, "The charts", true, "From the start of traffic to this moment.");
        subjects.forEach((subject, box) -> box.setSelected(!box.isDisabled() && subject != ExportContent.CHARTS));
        format.setId("export-format");
        format.display(List.of("PNG", "SVG, a vector picture", "GIF, an animation"), 0);
        long now = explorer.playback.now();
        span.setText(Times.format(ImageExport.defaultEnd(explorer.scenario(), now) - now));
        span.setAccessibleText("Span");
        span.disableProperty()
                .bind(format.getSelectionModel()
                        .selectedIndexProperty()
                        .isNotEqualTo(FORMATS.indexOf(PictureFile.Format.GIF)));
        table.addRow(table.getRowCount(), label("Format"), format, help("In the window's present theme."));
        table.addRow(
                table.getRowCount(),
                label("Span"),
                span,
                help("So much of the run, from now, plays in " + ImageExport.DEFAULT_SECONDS + " seconds."));
        Button cancel = new Button("Cancel");
        Button export = new Button("Export…");
        export.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> chosen().isEmpty(),
                        subjects.values().stream()
                                .map(CheckBox::selectedProperty)
                                .toArray(Observable[]::new)));
        Dialogs.Handle dialog =
                dialogs.open("Export a picture", styled(new VBox(table, problem), "form-page"), export, cancel, export);
        cancel.setOnAction(event -> dialog.close());
        export.setOnAction(event -> parseEnd()
                .ifPresent(end -> FileDialogs.save(
                                dialogs, "Export a picture", explorer.scenario().title() + "." + Keywords.of(format()))
                        .ifPresent(file -> {
                            dialog.close();
                            write(file, now, end);
                        })));
    }

    public static void open(Dialogs dialogs, Explorer explorer) {
        new ExportDialog(dialogs, explorer);
    }

    private static Label help(String text) {
        return paragraph(text, "muted", "small-text", "help");
    }

    private void addOption(GridPane table, ExportContent subject, String name, boolean possible, String help) {
        CheckBox box = new CheckBox(name);
        box.setDisable(!possible);
        subjects.put(subject, box);
        table.addRow(table.getRowCount(), label(subject == ExportContent.PANES ? "Show" : ""), box, help(help));
    }

    private Set<ExportContent> chosen() {
        return subjects.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private PictureFile.Format format() {
        return FORMATS.get(format.getSelectionModel().getSelectedIndex());
    }

    /** Returns empty, and shows an error, if the animation's span is invalid. */
    private Optional<Long> parseEnd() {
        long now = explorer.playback.now();
        long last = explorer.scenario().world().end();
        try {
            long end = span.isDisabled() ? now : now + Times.parsePositive(span.getText());
            if (span.isDisabled() || end <= last) {
                return Optional.of(end);
            }
            problem.setText("Span: only " + Times.formatRounded((double) (last - now)) + " of the run is left.");
        } catch (IllegalArgumentException e) {
            problem.setText("Span: " + e.getMessage() + ".");
        }
        return Optional.empty();
    }

    private void write(Path chosen, long from, long end) {
        Selection selection = explorer.selection;
        ImageExport export = new ImageExport(
                explorer.comparison().get(),
                chosen(),
                explorer.camera.get(),
                selection.pane.get(),
                selection.node.get(),
                selection.focus.get(),
                selection.packet.get());
        boolean animated = end > from;
        PictureFile file = new PictureFile(new OutputFile(chosen), explorer.theme.get());
        explorer.jobs
                .create()
                .start(
                        "Exporting",
                        () -> {
                            file.file()
                                    .validate(export.comparison()
                                            .scenario()
                                            .document()
                                            .inputs());
                            if (animated) {
                                export.animate(file, from, end, ImageExport.DEFAULT_SECONDS);
                            } else {
                                export.write(file, from);
                            }
                            return chosen;
                        },
                        written -> explorer.debugger.breakpoints.showStatus("Wrote " + written.getFileName() + "."));
    }
}
