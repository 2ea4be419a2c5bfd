package org.dtnexplorer.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    @Test
    void shorteningNeverSplitsACharacter() {
        List<String> shown = new ArrayList<>();
        SvgSurface.render(
                new ExportStyles(Theme.LIGHT),
                Picture.of(
                        "",
                        100,
                        100,
                        surface -> IntStream.range(0, 100)
                                .forEach(width -> shown.add(surface.ellipsize("🚌🚌🚌🚌", width, TextStyle.SMALL)))));
        assertThat(shown.stream().distinct()).containsExactly("…", "🚌…", "🚌🚌…", "🚌🚌🚌…", "🚌🚌🚌🚌");
    }
}
