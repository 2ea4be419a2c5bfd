package org.dtnexplorer.ui.edit;

import static org.dtnexplorer.ui.controls.Controls.scrolling;
import static org.dtnexplorer.ui.controls.Controls.styled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Editing;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The editor's forms, in tabs. */
final class FormsPanel extends TabPane {

    private final Editing editing;
    private final Map<String, Page> pages = new HashMap<>();

    private record Page(Tab tab, CardsView cards, MenuButton add) {}

    FormsPanel(Editing editing) {
        this.editing = editing;
        getStyleClass().addAll("dense", "edit-forms");
        setAccessibleText("Forms");
        setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    }

    void display(List<Chapter> chapters) {
        List<Tab> tabs = new ArrayList<>();
        for (Chapter chapter : chapters) {
            Page page = pages.computeIfAbsent(chapter.title(), this::page);
            page.cards().display(chapter.cards());
            page.add()
                    .getItems()
                    .setAll(chapter.additions().stream()
                            .map(addition -> Controls.menuItem(addition.name(), () -> editing.edit(addition.change())))
                            .toList());
            Controls.show(page.add(), !chapter.additions().isEmpty());
            page.tab()
                    .setGraphic(
                            page.cards().hasMistake() ? styled(new FontIcon(Feather.ALERT_CIRCLE), "danger") : null);
            tabs.add(page.tab());
        }
        if (!getTabs().equals(tabs)) {
            getTabs().setAll(tabs);
        }
    }

    private Page page(String title) {
        CardsView cards = new CardsView(editing);
        MenuButton add = styled(new MenuButton("Add", new FontIcon(Feather.PLUS)), "small");
        add.setId("add-to-" + title.toLowerCase(Locale.ROOT));
        return new Page(new Tab(title, scrolling(styled(new VBox(cards, add), "page"))), cards, add);
    }
}
