package org.dtnexplorer.ui;

import java.io.File;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.dtnexplorer.replay.Lane;
import org.dtnexplorer.replay.debug.Hit;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.Breakdown;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.debug.DebugBar;
import org.dtnexplorer.ui.dialog.Dialogs;
import org.dtnexplorer.ui.dialog.FileDialogs;
import org.dtnexplorer.ui.dialog.FormDialog;
import org.dtnexplorer.ui.dialog.ImportDialog;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.graph.PaneActions;
import org.dtnexplorer.ui.model.Entrant;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Form;
import org.dtnexplorer.ui.model.Opened;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.time.Timeline;
import org.dtnexplorer.ui.time.TransportBar;

/** Puts the window's parts together. */
final class MainWindow implements PaneActions {
    private static final double MIN_WIDTH = 1200;
    private static final double USUAL_WIDTH = 1600;
    private static final double USUAL_HEIGHT = 900;
    private static final double MIN_HEIGHT = 640;

    private final Stage stage;
    private final Explorer explorer;
    private final BorderPane root = new BorderPane();
    private final Dialogs dialogs = new Dialogs(root);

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
        Node explore = new BorderPane(
                new ExploreView(this, explorer, palette),
                transport,
                null,
                new VBox(new DebugBar(explorer), new Timeline(explorer, palette)),
                null);
        root.setCenter(new Workspaces(explorer, palette, explore));
        MenuBar bar = menus.bar();
        HBox.setHgrow(bar, Priority.ALWAYS);
        root.setTop(new VBox(new HBox(bar, Workspaces.switcher(explorer)), palette));
        explorer.onDoubt(preview -> ImportDialog.open(dialogs, explorer, preview));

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
        FileDialogs.open(root, "Open a trace or a scenario").ifPresent(explorer::open);
    }

    void choosePlugin() {
        FileDialogs.open(root, "Load a plugin's jar, and run its code").ifPresent(explorer::loadPlugin);
    }

    void editScenario() {
        openForm(Form.ofScenario(explorer.scenario()));
    }

    @Override
    public void openForm(Form form) {
        FormDialog.open(dialogs, explorer, form);
    }

    @Override
    public void save(int pane) {
        Entrant entrant = explorer.opened().get().panes().get(pane);
        FileDialogs.save(
                        root,
                        "Save as a scenario",
                        (entrant.isFork() ? entrant.contender().label() : "scenario") + ".json")
                .ifPresent(file -> explorer.save(pane, file));
    }

    @Override
    public void inspectBreakdown(int pane, Breakdown breakdown) {
        Lane lane = explorer.opened().get().lanes().get(pane);
        String node = lane.nameOf(breakdown.node());
        explorer.debugging.stops.open(new Hit(
                lane,
                breakdown.time(),
                breakdown.node(),
                Optional.empty(),
                "the router of " + node + " throws here, and its state is as it was then"));
        Messages.breakdown(dialogs, lane.label() + " threw at node " + node, breakdown.cause());
    }

    void setTheme(Theme theme) {
        theme.apply(stage.getScene());
    }

    void close() {
        stage.close();
    }
}
