package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.button;
import static org.dtnexplorer.ui.controls.Controls.card;
import static org.dtnexplorer.ui.controls.Controls.growing;
import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.note;
import static org.dtnexplorer.ui.controls.Controls.row;
import static org.dtnexplorer.ui.controls.Controls.scrollPane;
import static org.dtnexplorer.ui.controls.Controls.styled;
import static org.dtnexplorer.ui.controls.Controls.vbox;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.edit.SiteMap;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.ui.paint.Palette;

/** The map, beside the form of the selected community or fixed node. */
public final class MapEditor extends HBox {
    private final EditorViewModel editor;
    private final MapCanvas canvas;
    private final Picker sites;
    private final FormCards form;
    private Optional<EditorForms> editorForms = Optional.empty();

    public MapEditor(EditorViewModel editor, Palette palette) {
        this.editor = editor;
        canvas = new MapCanvas(editor, palette);
        form = new FormCards(editor);
        sites = Picker.small(
                "On the map", index -> canvas.selected.set(allSites().get(index).key()));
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
        Node help =
                note("Drag a community or a base station to move it. Drag the chosen community's corner to size it.");
        Node buttons = row(
                button("add-community", "Add community", () -> addSite(SiteMap.COMMUNITIES), "small"),
                button("add-station", "Add base station", () -> addSite(SiteMap.FIXED), "small"));
        Node side = vbox("page", card(label("On the map", "card-title"), help), buttons, sites, form);
        getChildren().addAll(growing(canvas), styled(scrollPane(side), "edit-side"));
    }

    private List<SiteMap.Site> allSites() {
        return new SiteMap(editor.document()).sites();
    }

    private void addSite(String list) {
        editor.edit(document -> new SiteMap(document).withSite(list));
        allSites().stream()
                .filter(site -> site.list().equals(list))
                .reduce((earlier, later) -> later)
                .ifPresent(site -> canvas.selected.set(site.key()));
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
