package org.dtnexplorer.ui;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.dtnexplorer.lesson.Lesson;
import org.dtnexplorer.lesson.LessonFile;
import org.dtnexplorer.playback.Comparison;
import org.dtnexplorer.scenario.Scenario;
import org.dtnexplorer.scenario.ScenarioDocument;

/** Starts JavaFX and opens the window, for callers that must not see JavaFX themselves. */
public final class Launcher {
    private Launcher() {}

    /** Starts JavaFX. Returns false if there is no display. */
    public static boolean startToolkit() {
        // Hides JavaFX's warning about being on the class path, which a single jar cannot avoid.
        Logger log = Logger.getLogger("javafx");
        log.setLevel(Level.SEVERE);
        suppressUnsafeWarning();
        try {
            Platform.startup(() -> {});
            return true;
        } catch (RuntimeException | UnsatisfiedLinkError noDisplay) {
            return false;
        } finally {
            log.setLevel(null);
        }
    }

    /** {@code file} is the scenario's source: a scenario, trace or lesson file. */
    public static void showUntilClosed(Scenario scenario, Scenario.View view, Optional<ScenarioDocument> file) {
        Comparison comparison = Comparison.of(scenario);
        Optional<Lesson> lesson =
                file.filter(LessonFile::isLesson).map(written -> Lesson.of(LessonFile.read(written, scenario)));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Runnable show = () -> {
            MainWindow window = new MainWindow(new Stage(), comparison, view, WindowPreferences.ofUser());
            file.ifPresent(source -> window.setSource(source, lesson));
            window.stage().setOnHidden(event -> closed.complete(true));
            window.stage().show();
            window.compareSeedsAutomatically();
        };
        CompletableFuture.runAsync(show, Platform::runLater)
                .thenCompose(shown -> closed)
                .join();
    }

    /**
     * From JDK 24 on, JavaFX 21's rasteriser causes a warning that users cannot act on and a jar's manifest cannot
     * disable. Later releases of JavaFX need more than Java 17.
     */
    private static void suppressUnsafeWarning() {
        try {
            FieldUtils.writeDeclaredStaticField(Class.forName("sun.misc.Unsafe"), "memoryAccessWarned", true, true);
        } catch (ReflectiveOperationException | RuntimeException otherJdk) {
            // This JDK has no such warning, or it cannot be suppressed.
        }
    }
}
