package org.dtnexplorer.ui;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.spacer;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.LessonViewModel;
import org.dtnexplorer.ui.model.ScenarioOpener;
import org.dtnexplorer.ui.model.ViewState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tells a newcomer where to start, until it is dismissed or a lesson is taken. */
final class FirstRunHint extends HBox {
    private static final String SEEN = "hint.seen";

    FirstRunHint(ViewState viewState, LessonViewModel lessons, ScenarioOpener opener, WindowPreferences prefs) {
        Runnable dismiss = () -> {
            prefs.put(SEEN, true);
            Controls.setShown(this, false);
        };
        getStyleClass().add("hint");
        Label text = label(
                "Press Play to watch the packets move, and click a node to look inside it. New to delay-tolerant networks?");
        Runnable start = () -> opener.openLesson(() -> LessonFile.of(LessonFile.COURSE.get(0)));
        Node lesson = noShrink(Controls.link("Take the first lesson", start));
        Node gotIt = Controls.button("dismiss-hint", "Got it", dismiss, "small");
        getChildren().addAll(new FontIcon(Feather.INFO), text, lesson, spacer(), gotIt);
        Controls.setShown(this, !Boolean.parseBoolean(prefs.text(SEEN, "")));
        lessons.position().subscribe((before, place) -> dismiss.run());
        viewState.presenting().subscribe((before, on) -> dismiss.run());
    }
}
