package org.dtnexplorer.ui;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.apache.commons.lang3.function.Failable;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.ui.chart.Charts;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.dialog.Dialogs;
import org.dtnexplorer.ui.dialog.FormDialog;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.graph.Panes;
import org.dtnexplorer.ui.inspector.Inspector;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Form;
import org.dtnexplorer.ui.model.Opened;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.study.StudyPanel;
import org.dtnexplorer.ui.time.ActivityBar;
import org.dtnexplorer.ui.time.Timeline;
import org.dtnexplorer.ui.time.TransportBar;

/** Puts the window's parts together. */
final class MainWindow {
    private static final double MIN_WIDTH = 1200;
    private static final double USUAL_WIDTH = 1600;
    private static final double USUAL_HEIGHT = 900;
    private static final double MIN_HEIGHT = 640;
    private static final double INSPECTOR_SHARE = 0.28;
    private static final double STUDY_SHARE = 0.66;
    private static final PseudoClass STUDYING = PseudoClass.getPseudoClass("studying");
    private static final double CHARTS_SHARE = 0.21;

    private final Stage stage;
    private final Explorer explorer;
    private final BorderPane root = new BorderPane();
    private final Dialogs dialogs = new Dialogs(root);
    private final FileChooser chooser = new FileChooser();

    MainWindow(Stage stage, Opened first, Scenario.View view) {
        this.stage = stage;
        explorer = new Explorer(first, view, Platform::runLater, failure -> Messages.failure(dialogs, failure));
        Palette palette = new Palette();
        Menus menus = new Menus(this, explorer);
        TransportBar transport = new TransportBar(explorer);
        transport
                .getChildren()
                .addAll(
                        Controls.spacer(),
                        Controls.styled(new HBox(menus.studyToggle(), menus.addProtocol()), "group"));
        root.setCenter(workspace(palette));
        root.setTop(new VBox(menus.bar(), transport, palette));
        root.setBottom(new Timeline(explorer, palette));

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(dialogs);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, menus::takePlainKeys);
        acceptDroppedFiles(scene);
        Theme.LIGHT.apply(scene);
        stage.setScene(scene);
        stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        stage.setWidth(Math.min(USUAL_WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(USUAL_HEIGHT, screen.getHeight()));
        stage.setMaximized(true);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> explorer.close());
        explorer.onOpened(opened -> stage.setTitle(opened.scenario().title() + " – DTN Explorer"));
        transport.lookup("#play").requestFocus();
    }

    private SplitPane workspace(Palette palette) {
        Panes panes = new Panes(
                explorer,
                palette,
                pane -> FormDialog.open(dialogs, explorer, Form.ofProtocol(explorer.scenario(), pane)));
        StackPane stack = Controls.styled(new StackPane(panes, new ActivityBar(explorer)), "stack");
        VBox.setVgrow(stack, Priority.ALWAYS);
        Charts charts = new Charts(explorer, palette);
        VBox left = Controls.styled(new VBox(stack, charts), "workspace");
        left.heightProperty().subscribe(height -> charts.setPrefHeight(Math.rint(CHARTS_SHARE * height.doubleValue())));
        Inspector inspector = new Inspector(explorer, palette, this::editScenario);
        // Built when first needed, so that it does not slow the start.
        Supplier<StudyPanel> study = Failable.asSupplier(LazyInitializer.<StudyPanel>builder()
                .setInitializer(
                        () -> new StudyPanel(explorer, palette, form -> FormDialog.open(dialogs, explorer, form)))
                .get());
        SplitPane split = new SplitPane(left, inspector);
        ObservableValue<Boolean> studying = explorer.studying.topic.map(Optional::isPresent);
        // After the split pane's own layout, which would move the divider again.
        Runnable divide = () -> Platform.runLater(
                () -> split.setDividerPositions(1 - (studying.getValue() ? STUDY_SHARE : INSPECTOR_SHARE)));
        studying.subscribe(on -> {
            split.getItems().set(1, on ? study.get() : inspector);
            Controls.show(charts, !on);
            left.pseudoClassStateChanged(STUDYING, on);
            divide.run();
        });
        split.widthProperty().subscribe(width -> divide.run());
        return split;
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !dialogs.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            files.stream().findFirst().ifPresent(file -> explorer.open(file.toPath()));
            event.setDropCompleted(!files.isEmpty());
        });
    }

    Stage stage() {
        return stage;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    Explorer explorer() {
        return explorer;
    }

    void chooseFile() {
        chooser.setTitle("Open a trace or a scenario");
        File file = chooser.showOpenDialog(stage);
        if (file != null) {
            chooser.setInitialDirectory(file.getParentFile());
            explorer.open(file.toPath());
        }
    }

    void editScenario() {
        FormDialog.open(dialogs, explorer, Form.ofScenario(explorer.scenario()));
    }

    void setTheme(Theme theme) {
        theme.apply(stage.getScene());
    }

    void close() {
        stage.close();
    }
}
