package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.rigid;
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
import org.dtnexplorer.ui.model.Editing;
import org.dtnexplorer.ui.model.Explorer;
import org.dtnexplorer.ui.model.Workspace;
import org.dtnexplorer.ui.paint.Palette;
import org.dtnexplorer.units.Words;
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
    private final Label state = rigid(label("", "muted", "edit-state"));
    private final Label problem = paragraph("", "edit-problem");
    private final Button undo;
    private final Button redo;

    /** {@code save} asks for a file if the scenario has none, and {@code saveAs} always. */
    public EditView(Explorer explorer, Palette palette, Runnable save, Runnable saveAs) {
        this.explorer = explorer;
        Editing editing = explorer.editing;
        forms = new FormsPanel(editing);
        schedule = new ScheduleEditor(explorer, palette);
        map = new MapEditor(editing, palette);
        traceFile = traceFile();
        undo = Controls.button("undo", "Undo", editing::undo);
        redo = Controls.button("redo", "Redo", editing::redo);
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
        Stream.of(editing.draft(), editing.problem(), explorer.workspace, explorer.protocols)
                .forEach(part -> part.subscribe(this::refresh));
        refresh();
    }

    private Node traceFile() {
        HBox starts = styled(
                new HBox(Controls.button("import-options", "Import options…", explorer.opener::previewImport)),
                "entry",
                "centred");
        Stream.of(Template.values())
                .forEach(template -> starts.getChildren()
                        .add(Controls.button(
                                Words.of(template),
                                "New " + StringUtils.uncapitalize(template.label()),
                                () -> explorer.opener.create(template))));
        return styled(
                new VBox(
                        new FontIcon(Feather.FILE_TEXT),
                        paragraph(
                                "This scenario's contacts come from a trace file, so there is nothing to draw. The forms set its traffic, links and protocols.",
                                "muted"),
                        starts),
                "empty-state");
    }

    private void refresh() {
        Editing.Draft draft = explorer.editing.draft().get();
        Optional<Throwable> mistake = explorer.editing.problem().get();
        if (explorer.workspace.get() != Workspace.EDIT) {
            return;
        }
        title.setText(explorer.scenario().title());
        state.setText(
                draft.isChanged()
                        ? "Unsaved changes"
                        : draft.file()
                                .map(file -> "Saved in " + file.getFileName())
                                .orElse(""));
        undo.setDisable(!draft.canUndo());
        redo.setDisable(!draft.canRedo());
        problem.setText(mistake.map(EditView::textOf).orElse(""));
        Controls.show(problem, mistake.isPresent());
        Chapters chapters = new Chapters(draft.document(), explorer.scenario(), explorer.protocols.get());
        forms.display(chapters.all());
        if (draft.document().has(Schedule.KEY)) {
            schedule.display(new Schedule(draft.document()));
            setCenter(schedule);
        } else if (draft.document().has("tvcm")) {
            map.display(chapters);
            setCenter(map);
        } else {
            setCenter(traceFile);
        }
    }

    private static String textOf(Throwable failure) {
        return "This cannot run yet, so Explore shows the last version that could. "
                + (failure instanceof InputException mistake ? Editing.textOf(mistake) : Messages.textOf(failure));
    }
}
