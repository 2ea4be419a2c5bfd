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
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.dtnexplorer.io.InputException;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.edit.SiteMap;
import org.dtnexplorer.ui.controls.Picker;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.ui.paint.Palette;

/** The map, beside the form of the selected place or station. */
public final class MapEditor extends HBox {
    private final CurrentComparison current;
    private final EditorViewModel editor;
    private final MapCanvas canvas;
    private final Picker sites;
    private final FormCards form;
    private final Label help = note("");
    private final Button addPlace = button("add-place", "", () -> addSite(SiteMap::withPlace), "small");
    private Optional<EditorForms> editorForms = Optional.empty();

    public MapEditor(CurrentComparison current, EditorViewModel editor, Palette palette) {
        this.current = current;
        this.editor = editor;
        canvas = new MapCanvas(current, editor, palette);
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

        Node buttons =
                row(addPlace, button("add-station", "Add base station", () -> addSite(SiteMap::withStation), "small"));
        Node side = vbox("page", card(label("On the map", "card-title"), help), buttons, sites, form);
        getChildren().addAll(growing(canvas), styled(scrollPane(side), "edit-side"));
    }

    private List<SiteMap.Site> allSites() {
        return SiteMap.of(editor.document()).sites();
    }

    private void addSite(Function<SiteMap, ScenarioDocument> add) {
        List<String> before = allSites().stream().map(SiteMap.Site::key).toList();
        editor.edit(document -> add.apply(SiteMap.of(document)));
        allSites().stream()
                .filter(site -> !before.contains(site.key()))
                .findFirst()
                .ifPresent(site -> canvas.selected.set(site.key()));
    }

    void display(EditorForms forms) {
        editorForms = Optional.of(forms);
        String place = SiteMap.of(editor.document()).placeNoun();
        help.setText("Drag a " + place + " or a base station to move it. Drag the chosen " + place
                + "'s corner to size it. The circles are the nodes at "
                + current.comparison()
                        .clock()
                        .formatMinutes(current.scenario().view().at()) + ".");
        addPlace.setText("Add " + place);
        List<SiteMap.Site> all = allSites();
        int chosen = all.stream().map(SiteMap.Site::key).toList().indexOf(canvas.selected.get());
        sites.display(all.stream().map(SiteMap.Site::name).toList(), chosen);
        form.display(chosen < 0 ? List.of() : List.of(forms.siteCard(all.get(chosen))));
        canvas.repaint();
    }
}
