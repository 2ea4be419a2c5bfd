package org.dtnexplorer.ui.model;

import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.dtnexplorer.graphics.Theme;
import org.dtnexplorer.render.Camera;

/** How the window shows the scenario: its workspace, camera, theme and presentation mode. */
public final class ViewState {
    private final ReadOnlyObjectWrapper<Workspace> workspace = new ReadOnlyObjectWrapper<>(Workspace.EXPLORE);
    private final ReadOnlyObjectWrapper<Camera> camera = new ReadOnlyObjectWrapper<>(Camera.WHOLE);
    private final ReadOnlyObjectWrapper<Theme> theme = new ReadOnlyObjectWrapper<>(Theme.LIGHT);
    private final ReadOnlyBooleanWrapper presenting = new ReadOnlyBooleanWrapper();

    public ReadOnlyObjectProperty<Workspace> workspace() {
        return workspace.getReadOnlyProperty();
    }

    public void showWorkspace(Workspace next) {
        workspace.set(next);
    }

    public ReadOnlyObjectProperty<Camera> camera() {
        return camera.getReadOnlyProperty();
    }

    public void moveCamera(UnaryOperator<Camera> move) {
        camera.set(move.apply(camera.get()));
    }

    public void resetCamera() {
        camera.set(Camera.WHOLE);
    }

    public ReadOnlyObjectProperty<Theme> theme() {
        return theme.getReadOnlyProperty();
    }

    public void setTheme(Theme next) {
        theme.set(next);
    }

    public ReadOnlyBooleanProperty presenting() {
        return presenting.getReadOnlyProperty();
    }

    public void setPresenting(boolean on) {
        presenting.set(on);
    }
}
