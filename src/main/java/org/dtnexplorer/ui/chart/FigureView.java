package org.dtnexplorer.ui.chart;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.apache.commons.csv.CSVPrinter;
import org.dtnexplorer.chart.Figure;
import org.dtnexplorer.chart.Plot;
import org.dtnexplorer.graphics.Picture;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.io.Csv;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.model.Exporter;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a figure in a card, with a tooltip for its values and an export menu. */
public final class FigureView extends StackPane {
    private static final int EXPORT_WIDTH = 800;
    private static final int EXPORT_HEIGHT = 450;
    private final Exporter exporter;

    private final CanvasView drawing;
    private final MenuButton export =
            Controls.styled(new MenuButton(null, new FontIcon(Feather.DOWNLOAD)), "flat", "button-icon", "no-arrow");
    private Optional<Figure> figure = Optional.empty();
    private Optional<Consumer<Plot.PointIndex>> onPick = Optional.empty();

    public FigureView(Exporter exporter, Palette palette) {
        this.exporter = exporter;

        drawing = new CanvasView(palette, "figure-drawing") {
            @Override
            protected void paint(Surface surface) {
                figure.ifPresent(shown -> shown.paint(surface));
            }
        };
        export.setAccessibleText("Export this chart");
        addExport("Export as PNG…", ".png", this::exportPicture);
        addExport("Export as SVG…", ".svg", this::exportPicture);
        addExport("Export its numbers as CSV…", ".csv", this::exportCsv);
        setAlignment(export, Pos.TOP_RIGHT);
        Controls.pointerTooltip(drawing, this::describe);
        drawing.setOnMouseMoved(event -> drawing.setCursor(pickAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        drawing.setOnMouseClicked(
                event -> pickAt(event).ifPresent(pick -> onPick.orElseThrow().accept(pick)));
        getStyleClass().add("figure-card");
        getChildren().addAll(drawing, export);
        display(Optional.empty());
    }

    public void display(Optional<? extends Figure> shown) {
        figure = shown.map(Figure.class::cast);
        export.setVisible(shown.isPresent());
        setAccessibleText(
                figure.map(each -> each.title() + ". " + each.caption()).orElse(""));
        drawing.repaint();
    }

    public Optional<Figure> figure() {
        return figure;
    }

    public Point2D screenPosition(Plot.PointIndex pick) {
        double[] place = ((Plot) figure.orElseThrow()).positionOf(pick, drawing.getWidth(), drawing.getHeight());
        return drawing.localToScreen(place[0], place[1]);
    }

    /** Makes a plot's points clickable. */
    public void onPick(Consumer<Plot.PointIndex> action) {
        onPick = Optional.of(action);
    }

    private Optional<Plot.PointIndex> pickAt(MouseEvent event) {
        return onPick.isPresent() && figure.orElse(null) instanceof Plot plot
                ? plot.pick(event.getX(), event.getY(), drawing.getWidth(), drawing.getHeight())
                : Optional.empty();
    }

    private String describe(MouseEvent event) {
        return figure.map(shown -> shown.describe(event.getX(), event.getY(), drawing.getWidth(), drawing.getHeight()))
                .orElse("");
    }

    private void addExport(String text, String extension, Consumer<Path> write) {
        Runnable ask = () -> FileDialogs.save(this, text, figure.orElseThrow().title() + extension)
                .ifPresent(write);
        export.getItems().add(Controls.menuItem(text, ask));
    }

    public void exportPicture(Path file) {
        Figure shown = figure.orElseThrow();
        Picture picture = Picture.of(shown.title(), EXPORT_WIDTH, EXPORT_HEIGHT, shown::paint);
        exporter.writePicture(file, output -> output.write(picture));
    }

    public void exportCsv(Path file) {
        Figure shown = figure.orElseThrow();
        exporter.write(file, output -> output.writeText(out -> shown.writeCsv(new CSVPrinter(out, Csv.FILE))));
    }
}
