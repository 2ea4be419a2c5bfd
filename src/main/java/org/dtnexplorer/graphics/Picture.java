package org.dtnexplorer.graphics;

import java.util.List;
import java.util.function.Consumer;

/** A picture to export. Each of its parts is painted inside its own rectangle. */
public record Picture(String title, int width, int height, List<Part> parts) {
    public record Part(int x, int y, int width, int height, Consumer<Surface> painter) {}

    public static Picture of(String title, int width, int height, Consumer<Surface> painter) {
        return new Picture(title, width, height, List.of(new Part(0, 0, width, height, painter)));
    }
}
