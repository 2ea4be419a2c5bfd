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
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.units.Words;

/** An invisible node that receives the canvas colours and fonts from the CSS style sheets. */
public final class Palette extends Region {
    private static final StyleablePropertyFactory<Palette> STYLES =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());

    private final Map<Ink, StyleableProperty<Color>> inks = new EnumMap<>(Ink.class);
    private final Map<Lettering, StyleableProperty<Number>> sizes = new EnumMap<>(Lettering.class);
    private final Map<Lettering, Typeface> typefaces = new EnumMap<>(Lettering.class);
    private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
    private boolean restyled;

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
        for (Ink ink : Ink.values()) {
            String name = "-ink-" + Words.of(ink);
            inks.put(
                    ink,
                    watched(STYLES.createStyleableColorProperty(
                            this, name, name, of -> of.inks.get(ink), Color.TRANSPARENT)));
        }
        for (Lettering kind : Lettering.values()) {
            String name = "-lettering-" + Words.of(kind) + "-size";
            sizes.put(
                    kind,
                    watched(STYLES.createStyleableNumberProperty(this, name, name, of -> of.sizes.get(kind), 10)));
        }
    }

    private <T> StyleableProperty<T> watched(StyleableProperty<T> property) {
        ((ObservableValue<?>) property).addListener((value, before, after) -> {
            typefaces.clear();
            // A new theme sets the colours one by one. Repaint once, after all are set.
            if (!restyled) {
                restyled = true;
                Platform.runLater(() -> {
                    restyled = false;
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

    Color colour(Ink ink) {
        return Objects.requireNonNull(inks.get(ink)).getValue();
    }

    Font font(Lettering lettering) {
        return typeface(lettering).font();
    }

    public double textWidth(String text, Lettering lettering) {
        return typeface(lettering).width(text);
    }

    private Typeface typeface(Lettering lettering) {
        return typefaces.computeIfAbsent(lettering, kind -> {
            double size = Objects.requireNonNull(sizes.get(kind)).getValue().doubleValue();
            FontWeight weight = kind == Lettering.STRONG ? FontWeight.BOLD : FontWeight.NORMAL;
            return new Typeface(Font.font(Font.getDefault().getFamily(), weight, size), new HashMap<>());
        });
    }
}
