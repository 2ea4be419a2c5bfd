package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.spacer;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.Template;
import org.dtnexplorer.scenario.edit.Schedule;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.dialog.Messages;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Workspace;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Keywords;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Edit workspace: the forms, beside the editor for the source of contacts (schedule or map). */
public final class EditView extends BorderPane {
    private final Explorer explorer;
    private final FormsPanel forms;
    private final ScheduleEditor schedule;
    private final MapEditor map;
    private final Node traceFile;
    private final Label title = label("", "card-title");
    private final Label state = noShrink(label("", "muted", "edit-state"));
    private final Label problem = paragraph("", "edit-problem");
    private final Button undo;
    private final Button redo;

    /** {@code save} asks for a file if the scenario has none, and {@code saveAs} always. */
    public EditView(Explorer explorer, Palette palette, Runnable save, Runnable saveAs) {
        this.explorer = explorer;
        EditorViewModel editor = explorer.editor;
        forms = new FormsPanel(editor);
        schedule = new ScheduleEditor(explorer, palette);
        map = new MapEditor(editor, palette);
        traceFile = traceFile();
        undo = Controls.button("undo", "Undo", editor::undo);
        redo = Controls.button("redo", "Redo", editor::redo);
        problem.setMaxWidth(Double.MAX_VALUE);
        setTop(styled(
                new HBox(
                        title,
                        state,
                        spacer(),
                        undo,
                        redo,
                        Controls.button("save", "Save", save),
                        Controls.button("save-as", "Save as…", saveAs),
                        Controls.button("run-it", "Run it", () -> explorer.workspace.set(Workspace.EXPLORE), "accent")),
                "topics",
                "workspace-header",
                "edit-header"));
        setLeft(forms);
        setBottom(problem);
        Stream.of(editor.draft(), editor.error(), explorer.workspace, explorer.protocols)
                .forEach(part -> part.subscribe(this::refresh));
        refresh();
    }

    private Node traceFile() {
        HBox buttons = styled(
                new HBox(Controls.button("import-options", "Import options…", explorer.opener::previewImport)),
                "entry",
                "centred");
        Stream.of(Template.values())
                .forEach(template -> buttons.getChildren()
                        .add(Controls.button(
                                Keywords.of(template),
                                "New " + StringUtils.uncapitalize(template.label()),
                                () -> explorer.opener.create(template))));
        return styled(
                new VBox(
                        new FontIcon(Feather.FILE_TEXT),
                        paragraph(
                                "This scenario's contacts come from a trace file, so there is nothing to draw. The forms set its traffic, links and protocols.",
                                "muted"),
                        buttons),
                "empty-state");
    }

    private void refresh() {
        EditorViewModel.Draft draft = explorer.editor.draft().get();
        Optional<Throwable> error = explorer.editor.error().get();
        if (explorer.workspace.get() != Workspace.EDIT) {
            return;
        }
        title.setText(explorer.scenario().title());
        state.setText(
                draft.isModified()
                        ? "Unsaved changes"
                        : draft.file()
                                .map(file -> "Saved in " + file.getFileName())
                                .orElse(""));
        undo.setDisable(!draft.canUndo());
        redo.setDisable(!draft.canRedo());
        problem.setText(error.map(EditView::textOf).orElse(""));
        Controls.setShown(problem, error.isPresent());
        EditorForms definitions = new EditorForms(draft.document(), explorer.scenario(), explorer.protocols.get());
        forms.display(definitions.tabs());
        if (draft.document().has(Schedule.KEY)) {
            schedule.display(new Schedule(draft.document()));
            setCenter(schedule);
        } else if (draft.document().has("tvcm")) {
            map.display(definitions);
            setCenter(map);
        } else {
            setCenter(traceFile);
        }
    }

    private static String textOf(Throwable failure) {
        return "This cannot run yet, so Explore shows the last version that could. "
                + (failure instanceof InputException error
                        ? EditorViewModel.errorText(error)
                        : Messages.textOf(failure));
    }
}
