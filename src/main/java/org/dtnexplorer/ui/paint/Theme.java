package org.dtnexplorer.ui.paint;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import org.dtnexplorer.units.Words;

public enum Theme {
    LIGHT,
    DARK;

    public void apply(Scene scene, boolean presenting) {
        Application.setUserAgentStylesheet(
                (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        scene.getStylesheets().setAll(sheet("explorer"), sheet(Words.of(this)));
        if (presenting) {
            scene.getStylesheets().add(sheet("presenting"));
        }
    }

    private static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/styles/" + name + ".css"))
                .toExternalForm();
    }
}
