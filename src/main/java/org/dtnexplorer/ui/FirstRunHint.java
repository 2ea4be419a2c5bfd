package org.dtnexplorer.ui;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.LessonViewModel;
import org.dtnexplorer.ui.model.ScenarioOpener;
import org.dtnexplorer.ui.model.ViewState;
import org.dtnexplorer.ui.model.Workspace;

/** Tells a newcomer where to start, until it is dismissed or a lesson is taken. */
final class FirstRunHint extends HBox {
    static final String SEEN = "hint.seen";

    FirstRunHint(ViewState viewState, LessonViewModel lessons, ScenarioOpener opener, WindowPreferences prefs) {
        Runnable update = () -> Controls.setShown(
                this,
                !Boolean.parseBoolean(prefs.text(SEEN, ""))
                        && viewState.workspace().get() == Workspace.EXPLORE);
        Runnable dismiss = () -> {
            prefs.put(SEEN, true);
            update.run();
        };
        getStyleClass().add("hint");
        Label text = label("Press Play, or click a node to look inside it. New here?");
        Runnable start = () -> opener.openLesson(() -> LessonFile.of(LessonFile.COURSE.get(0)));
        Node lesson = noShrink(Controls.link("Take the first lesson", start));
        Node close = Controls.withId("dismiss-hint", Controls.removeButton("Hide this hint", dismiss));
        getChildren().addAll(text, lesson, close);
        viewState.workspace().subscribe(shown -> update.run());
        lessons.position().subscribe((before, place) -> dismiss.run());
        viewState.presenting().subscribe((before, on) -> dismiss.run());
    }
}
