package org.dtnexplorer.ui.paint;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.units.Keywords;

/** An invisible node that receives the canvas colours and fonts from the CSS style sheets. */
public final class Palette extends Region {
    private static final StyleablePropertyFactory<Palette> STYLES =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());

    private final Map<ColourRole, StyleableProperty<Color>> colours = new EnumMap<>(ColourRole.class);
    private final Map<TextStyle, StyleableProperty<Number>> sizes = new EnumMap<>(TextStyle.class);
    private final Map<TextStyle, Typeface> typefaces = new EnumMap<>(TextStyle.class);
    private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
    private boolean updatePending;

    /** A font, with the widths of the characters measured so far. */
    private record Typeface(Font font, Map<Integer, Double> advances) {
        double width(String text) {
            double width = 0;
            for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
                width += advances.computeIfAbsent(text.codePointAt(at), this::measure);
            }
            return width;
        }

        private double measure(int character) {
            Text sample = new Text(Character.toString(character));
            sample.setFont(font);
            return sample.getLayoutBounds().getWidth();
        }
    }

    public Palette() {
        getStyleClass().add("palette");
        setManaged(false);
        for (ColourRole role : ColourRole.values()) {
            String name = "-ink-" + Keywords.of(role);
            colours.put(
                    role,
                    observe(STYLES.createStyleableColorProperty(
                            this, name, name, palette -> palette.colours.get(role), Color.TRANSPARENT)));
        }
        for (TextStyle kind : TextStyle.values()) {
            String name = "-lettering-" + Keywords.of(kind) + "-size";
            sizes.put(
                    kind,
                    observe(STYLES.createStyleableNumberProperty(
                            this, name, name, palette -> palette.sizes.get(kind), 10)));
        }
    }

    private <T> StyleableProperty<T> observe(StyleableProperty<T> property) {
        ((ObservableValue<?>) property).addListener((value, before, after) -> {
            typefaces.clear();
            // A new theme sets the colours one by one. Repaint once, after all are set.
            if (!updatePending) {
                updatePending = true;
                Platform.runLater(() -> {
                    updatePending = false;
                    revision.set(revision.get() + 1);
                });
            }
        });
        return property;
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES.getCssMetaData();
    }

    ReadOnlyIntegerProperty revision() {
        return revision.getReadOnlyProperty();
    }

    Color colour(ColourRole role) {
        return Objects.requireNonNull(colours.get(role)).getValue();
    }

    Font font(TextStyle style) {
        return typeface(style).font();
    }

    public double textWidth(String text, TextStyle style) {
        return typeface(style).width(text);
    }

    private Typeface typeface(TextStyle style) {
        return typefaces.computeIfAbsent(style, kind -> {
            double size = Objects.requireNonNull(sizes.get(kind)).getValue().doubleValue();
            FontWeight weight = kind == TextStyle.STRONG ? FontWeight.BOLD : FontWeight.NORMAL;
            return new Typeface(Font.font(Font.getDefault().getFamily(), weight, size), new HashMap<>());
        });
    }
}
