package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.edit.SiteMap;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.ui.paint.Palette;

/** The map, beside the form of the selected community or fixed node. */
final class MapEditor extends HBox {
    private final EditorViewModel editor;
    private final MapCanvas canvas;
    private final Picker sites;
    private final FormCards form;
    private Optional<EditorForms> editorForms = Optional.empty();

    MapEditor(EditorViewModel editor, Palette palette) {
        this.editor = editor;
        canvas = new MapCanvas(editor, palette);
        form = new FormCards(editor);
        sites = styled(
                new Picker(
                        "On the map",
                        index -> canvas.selected.set(allSites().get(index).key())),
                "small");
        sites.setPromptText("Choose one");
        sites.setMaxWidth(Double.MAX_VALUE);
        canvas.selected.subscribe(() -> editorForms.ifPresent(this::display));
        // An error is shown at its field, so select the site that has it.
        editor.error()
                .subscribe(problem -> editor.inputError()
                        .flatMap(InputException::key)
                        .flatMap(key -> allSites().stream()
                                .map(SiteMap.Site::key)
                                .filter(key::startsWith)
                                .findFirst())
                        .ifPresent(canvas.selected::set));
        HBox.setHgrow(canvas, Priority.ALWAYS);
        VBox side = new VBox(
                styled(
                        new VBox(
                                label("On the map", "card-title"),
                                paragraph(
                                        "Drag a community or a base station to move it. Drag the chosen community's corner to size it.",
                                        "muted",
                                        "small-text")),
                        "state-card"),
                styled(
                        new HBox(
                                addButton("add-community", "Add community", SiteMap.COMMUNITIES),
                                addButton("add-station", "Add base station", SiteMap.FIXED)),
                        "entry"),
                sites,
                form);
        getChildren().addAll(canvas, styled(scrollPane(styled(side, "page")), "edit-side"));
    }

    private List<SiteMap.Site> allSites() {
        return new SiteMap(editor.document()).sites();
    }

    private Button addButton(String id, String name, String list) {
        return Controls.button(
                id,
                name,
                () -> {
                    editor.edit(document -> new SiteMap(document).withSite(list));
                    allSites().stream()
                            .filter(site -> site.list().equals(list))
                            .reduce((earlier, later) -> later)
                            .ifPresent(site -> canvas.selected.set(site.key()));
                },
                "small");
    }

    void display(EditorForms forms) {
        editorForms = Optional.of(forms);
        List<SiteMap.Site> all = allSites();
        int chosen = all.stream().map(SiteMap.Site::key).toList().indexOf(canvas.selected.get());
        sites.display(all.stream().map(SiteMap.Site::name).toList(), chosen);
        form.display(chosen < 0 ? List.of() : List.of(forms.siteCard(all.get(chosen))));
        canvas.repaint();
    }
}
