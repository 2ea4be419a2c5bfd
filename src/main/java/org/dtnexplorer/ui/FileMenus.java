package org.dtnexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.scenario.Sample;
import org.dtnexplorer.scenario.Template;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Workspace;

/** The File, Edit and Lessons menus. */
record FileMenus(Menus menus, MainWindow window, WindowPreferences prefs) {
    Menu file() {
        Explorer explorer = window.explorer();
        FileActions files = window.files();
        MenuItem importOptions = menus.item("_Import options…", "Shortcut+I", explorer.opener::previewImport);
        explorer.onOpened(comparison ->
                importOptions.setDisable(!comparison.scenario().document().has("trace.file")));
        return new Menu(
                "_File",
                null,
                menuOf(
                        "_New",
                        Stream.of(Template.values())
                                .map(template ->
                                        Controls.menuItem(template.label(), () -> explorer.opener.create(template)))),
                menus.item("_Open…", "Shortcut+O", files::open),
                recent(),
                menuOf(
                        "_Samples",
                        Stream.of(Sample.values())
                                .map(sample -> Controls.menuItem(sample.label(), () -> explorer.opener.open(sample)))),
                importOptions,
                new SeparatorMenuItem(),
                menus.item("Sa_ve", "Shortcut+S", files::save),
                menus.item("Save _as…", "Shortcut+Shift+S", files::saveAs),
                menus.item("_Export a picture…", "Shortcut+P", () -> ExportDialog.open(window.dialogs(), explorer)),
                new SeparatorMenuItem(),
                menus.item("Load a _plugin…", "", files::loadPlugin),
                new SeparatorMenuItem(),
                menus.item("_Quit", "Shortcut+Q", window::quit));
    }

    private static Menu menuOf(String name, Stream<MenuItem> items) {
        return new Menu(name, null, items.toArray(MenuItem[]::new));
    }

    private Menu recent() {
        Menu menu = new Menu("Open _recent");
        window.explorer().lastFile.subscribe(file -> {
            file.ifPresent(prefs::addRecentFile);
            menu.getItems()
                    .setAll(prefs.recentFiles().stream()
                            .map(name -> Controls.menuItem(
                                    StringUtils.abbreviateMiddle(name, "…", 70),
                                    () -> window.explorer().opener.open(Path.of(name))))
                            .toList());
            menu.setDisable(menu.getItems().isEmpty());
        });
        return menu;
    }

    Menu edit() {
        EditorViewModel editor = window.explorer().editor;
        MenuItem undo = menus.item("_Undo", "Shortcut+Z", editor::undo);
        MenuItem redo = menus.item("_Redo", "Shortcut+Shift+Z", editor::redo);
        editor.draft().subscribe(draft -> {
            undo.setDisable(!draft.canUndo());
            redo.setDisable(!draft.canRedo());
        });
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                menus.item("S_cenario settings…", "Shortcut+E", window::editScenario),
                menus.item(
                        "The whole _editor",
                        "Shortcut+Shift+E",
                        () -> window.explorer().workspace.set(Workspace.EDIT)));
    }

    Menu lessons() {
        Explorer explorer = window.explorer();
        Menu menu = menuOf(
                "_Lessons",
                LessonFile.COURSE.stream()
                        .map(sample -> Controls.menuItem(
                                (LessonFile.COURSE.indexOf(sample) + 1) + "  " + LessonFile.titleOf(sample),
                                () -> explorer.opener.openLesson(() -> LessonFile.of(sample)))));
        List<MenuItem> moves = List.of(
                menus.item("_Continue the lesson", "Shortcut+Right", () -> explorer.lessons.turnPage(1)),
                menus.item("Go _back in it", "Shortcut+Left", () -> explorer.lessons.turnPage(-1)));
        explorer.lessons.position().subscribe(place -> moves.forEach(item -> item.setDisable(place.isEmpty())));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(moves);
        return menu;
    }
}
