package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.paragraph;
import static org.dtnexplorer.ui.controls.Controls.scrolling;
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
import org.dtnexplorer.ui.model.Editing;
import org.dtnexplorer.ui.paint.Palette;

/** The map, beside the form of the selected community or fixed node. */
final class MapEditor extends HBox {
    private final Editing editing;
    private final MapCanvas canvas;
    private final Picker sites;
    private final CardsView form;
    private Optional<Chapters> chapters = Optional.empty();

    MapEditor(Editing editing, Palette palette) {
        this.editing = editing;
        canvas = new MapCanvas(editing, palette);
        form = new CardsView(editing);
        sites = styled(
                new Picker(
                        "On the map",
                        index -> canvas.chosen.set(all().get(index).key())),
                "small");
        sites.setPromptText("Choose one");
        sites.setMaxWidth(Double.MAX_VALUE);
        canvas.chosen.subscribe(() -> chapters.ifPresent(this::display));
        // An error is shown at its field, so select the site that has it.
        editing.problem()
                .subscribe(problem -> editing.mistake()
                        .flatMap(InputException::key)
                        .flatMap(key -> all().stream()
                                .map(SiteMap.Site::key)
                                .filter(key::startsWith)
                                .findFirst())
                        .ifPresent(canvas.chosen::set));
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
                                adder("add-community", "Add community", SiteMap.COMMUNITIES),
                                adder("add-station", "Add base station", SiteMap.FIXED)),
                        "entry"),
                sites,
                form);
        getChildren().addAll(canvas, styled(scrolling(styled(side, "page")), "edit-side"));
    }

    private List<SiteMap.Site> all() {
        return new SiteMap(editing.document()).sites();
    }

    private Button adder(String id, String name, String list) {
        return Controls.button(
                id,
                name,
                () -> {
                    editing.edit(document -> new SiteMap(document).withSite(list));
                    all().stream()
                            .filter(site -> site.list().equals(list))
                            .reduce((earlier, later) -> later)
                            .ifPresent(site -> canvas.chosen.set(site.key()));
                },
                "small");
    }

    void display(Chapters forms) {
        chapters = Optional.of(forms);
        List<SiteMap.Site> all = all();
        int chosen = all.stream().map(SiteMap.Site::key).toList().indexOf(canvas.chosen.get());
        sites.display(all.stream().map(SiteMap.Site::name).toList(), chosen);
        form.display(chosen < 0 ? List.of() : List.of(forms.of(all.get(chosen))));
        canvas.repaint();
    }
}
