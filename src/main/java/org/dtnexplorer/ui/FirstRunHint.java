package org.dtnexplorer.ui;

import static org.dtnexplorer.ui.controls.Controls.label;
import static org.dtnexplorer.ui.controls.Controls.noShrink;
import static org.dtnexplorer.ui.controls.Controls.spacer;

import javafx.scene.layout.HBox;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.ui.controls.Controls;
import org.dtnexplorer.ui.model.Explorer;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tells a newcomer where to start, until it is dismissed or a lesson is taken. */
final class FirstRunHint extends HBox {
    private static final String SEEN = "hint.seen";

    FirstRunHint(Explorer explorer, WindowPreferences prefs) {
        Runnable dismiss = () -> {
            prefs.put(SEEN, true);
            Controls.setShown(this, false);
        };
        getStyleClass().add("hint");
        getChildren()
                .addAll(
                        new FontIcon(Feather.INFO),
                        label(
                                "Press Play to watch the packets move, and click a node to look inside it. New to delay-tolerant networks?"),
                        noShrink(Controls.link(
                                "Take the first lesson",
                                () -> explorer.opener.openLesson(() -> LessonFile.of(LessonFile.COURSE.get(0))))),
                        spacer(),
                        Controls.button("dismiss-hint", "Got it", dismiss, "small"));
        Controls.setShown(this, !Boolean.parseBoolean(prefs.text(SEEN, "")));
        explorer.lessons.position().subscribe((before, place) -> dismiss.run());
        explorer.presenting.subscribe((before, on) -> dismiss.run());
    }
}
