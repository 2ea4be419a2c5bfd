package org.dtnexplorer.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.dtnexplorer.debug.Hit;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.replay.RunHistory;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.sim.RouterFailure;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.debug.DebugBar;
import org.dtnexplorer.ui.dialog.Dialogs;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.forms.Form;
import org.dtnexplorer.ui.forms.FormDialog;
import org.dtnexplorer.ui.graph.PaneActions;
import org.dtnexplorer.ui.lesson.LessonBar;
import org.dtnexplorer.ui.lesson.Spotlight;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Workspace;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.ui.time.PlaybackBar;
import org.dtnexplorer.ui.time.Timeline;
import org.dtnexplorer.units.Keywords;
import org.kordamp.ikonli.feather.Feather;

/** Assembles the main window. */
final class MainWindow implements PaneActions {
    private final Stage stage;
    private final Explorer explorer;
    private final BorderPane root = new BorderPane();
    private final Dialogs dialogs;
    private final FileActions files;

    MainWindow(Stage stage, Comparison first, Scenario.View view, WindowPreferences prefs) {
        this.stage = stage;
        StackPane content = new StackPane(root);
        dialogs = new Dialogs(content);
        explorer = new Explorer(first, view, Platform::runLater, failure -> Messages.showError(dialogs, failure));
        files = new FileActions(dialogs, explorer);
        WindowLayout layout = new WindowLayout(stage, explorer, prefs);
        layout.restore();
        Palette palette = new Palette();
        Menus menus = new Menus(this, explorer, prefs);
        root.setCenter(new WorkspaceStack(explorer, palette, buildExploreView(menus, palette, prefs), files));
        MenuBar bar = menus.bar();
        HBox.setHgrow(bar, Priority.ALWAYS);
        HBox top = new HBox(bar, WorkspaceStack.switcher(explorer));
        root.setTop(new VBox(top, palette));
        root.setMinSize(0, 0);
        content.getChildren().add(new Spotlight(explorer.lessons, root));
        explorer.opener.setImportPrompt(preview -> ImportDialog.open(dialogs, explorer, preview));
        explorer.opener.setDiscardPrompt(files::askToSave);

        Scene scene = new Scene(dialogs);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, menus::handlePlainKey);
        acceptDroppedFiles(scene);
        Runnable applyTheme = () -> applyTheme(scene, explorer.theme.get(), explorer.presenting.get());
        explorer.theme.subscribe(theme -> applyTheme.run());
        explorer.presenting.subscribe((before, on) -> {
            applyTheme.run();
            Controls.setShown(top, !on);
            explorer.workspace.set(Workspace.EXPLORE);
            explorer.playback.skipQuiet.set(on);
            stage.setFullScreen(on);
        });
        stage.fullScreenProperty().subscribe((before, on) -> explorer.presenting.set(on));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> layout.save());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> explorer.close());
        explorer.editor
                .draft()
                .subscribe(draft -> stage.setTitle(
                        (draft.isModified() ? "*" : "") + explorer.scenario().title() + " – DTN Explorer"));
        root.lookup("#play").requestFocus();
    }

    private Node buildExploreView(Menus menus, Palette palette, WindowPreferences prefs) {
        PlaybackBar transport = new PlaybackBar(explorer);
        HBox tools = Controls.styled(new HBox(menus.studyToggle(), menus.addProtocolButton()), "group");
        Button leave =
                Controls.iconButton(Feather.MINIMIZE, "Stop presenting (F5)", () -> explorer.presenting.set(false));
        transport.getChildren().addAll(Controls.spacer(), tools, leave);
        DebugBar debugBar = new DebugBar(explorer);
        Runnable updateBars = () -> {
            boolean presenting = explorer.presenting.get();
            Controls.setShown(tools, !presenting);
            Controls.setShown(leave, presenting);
            Controls.setShown(
                    debugBar, !presenting && explorer.lessons.position().get().isEmpty());
        };
        explorer.presenting.subscribe(on -> updateBars.run());
        explorer.lessons.position().subscribe(place -> updateBars.run());
        return new BorderPane(
                new ExploreView(this, explorer, palette, prefs),
                new VBox(transport, new FirstRunHint(explorer, prefs), new LessonBar(explorer)),
                null,
                new VBox(debugBar, new Timeline(explorer, palette)),
                null);
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !dialogs.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            files.stream().findFirst().ifPresent(file -> explorer.opener.open(file.toPath()));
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

    FileActions files() {
        return files;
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
        files.saveFork(pane);
    }

    @Override
    public void inspectBreakdown(int pane, RouterFailure failure) {
        RunHistory history = explorer.comparison().get().histories().get(pane);
        String node = history.nameOf(failure.node());
        explorer.debugger.breakpoints.open(new Hit(
                history,
                failure.time(),
                failure.node(),
                Optional.empty(),
                "the router of " + node + " throws here, and its state is as it was then"));
        Messages.showStackTrace(dialogs, history.label() + " threw at node " + node, failure.cause());
    }

    void quit() {
        files.quit(stage);
    }

    private static void applyTheme(Scene scene, Theme theme, boolean presenting) {
        Application.setUserAgentStylesheet(
                (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        scene.getStylesheets().setAll(styleSheet("explorer"), styleSheet(Keywords.of(theme)));
        if (presenting) {
            scene.getStylesheets().add(styleSheet("presenting"));
        }
    }

    private static String styleSheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/styles/" + name + ".css"))
                .toExternalForm();
    }
}
