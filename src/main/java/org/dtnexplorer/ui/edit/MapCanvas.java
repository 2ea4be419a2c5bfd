package org.dtnexplorer.ui.edit;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.graphics.Ink;
import org.dtnexplorer.graphics.Lettering;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.render.Symbols;
import org.dtnexplorer.scenario.edit.SiteMap;
import org.dtnexplorer.ui.model.Editing;
import org.dtnexplorer.ui.paint.Drawing;
import org.dtnexplorer.ui.paint.Palette;

/** Communities and fixed nodes on a map. Drag to move one; drag a selected community's corner to resize. */
final class MapCanvas extends Drawing {
    private static final double MARGIN = 16;
    private static final double REACH = 9;
    private static final int STEPS_ACROSS = 200;

    /** The key of the selected site, or empty. */
    final StringProperty chosen = new SimpleStringProperty("");

    private final Editing editing;
    private Optional<Drag> drag = Optional.empty();

    private record Drag(SiteMap.Site site, boolean sizes, double fromX, double fromY, Area area) {}

    MapCanvas(Editing editing, Palette palette) {
        super(palette, "map");
        this.editing = editing;
        setId("map");
        setAccessibleText("The map");
        chosen.subscribe(this::repaint);
        setOnMouseMoved(event -> setCursor(grip(event)
                .map(held -> held.sizes() ? Cursor.SE_RESIZE : Cursor.OPEN_HAND)
                .orElse(Cursor.DEFAULT)));
        setOnMousePressed(event -> {
            requestFocus();
            drag = grip(event);
            chosen.set(drag.map(held -> held.site().key()).orElse(""));
        });
        setOnMouseDragged(event -> {
            drag = drag.map(
                    held -> new Drag(held.site(), held.sizes(), held.fromX(), held.fromY(), dragged(held, event)));
            repaint();
        });
        setOnMouseReleased(event -> {
            Optional<Drag> done = drag;
            drag = Optional.empty();
            done.filter(held -> !dragged(held, event).equals(held.site().area()) && !event.isStillSincePress())
                    .ifPresent(held ->
                            editing.edit(document -> new SiteMap(document).placed(held.site(), dragged(held, event))));
            repaint();
        });
    }

    private SiteMap map() {
        return new SiteMap(editing.document());
    }

    /** Pixels per metre. */
    private double scale() {
        Area field = map().field();
        return Math.min((getWidth() - 2 * MARGIN) / field.width(), (getHeight() - 2 * MARGIN) / field.height());
    }

    Area shown(Area area) {
        Area field = map().field();
        double scale = scale();
        return new Area(
                getWidth() / 2 + (area.x() - field.width() / 2) * scale,
                getHeight() / 2 + (area.y() - field.height() / 2) * scale,
                area.width() * scale,
                area.height() * scale);
    }

    /** Where sites overlap, the last one wins, because it is drawn on top. */
    private Optional<Drag> grip(MouseEvent event) {
        Optional<Drag> found = Optional.empty();
        for (SiteMap.Site site : map().sites()) {
            Area box = shown(site.area());
            boolean atCorner =
                    Math.hypot(event.getX() - box.x() - box.width(), event.getY() - box.y() - box.height()) < REACH;
            boolean sizes = atCorner && site.isCommunity() && site.key().equals(chosen.get());
            if (sizes || (site.isCommunity() ? box.contains(event.getX(), event.getY()) : atCorner)) {
                found = Optional.of(new Drag(site, sizes, event.getX(), event.getY(), site.area()));
            }
        }
        return found;
    }

    /** The area snaps to round steps and stays inside the field. */
    private Area dragged(Drag held, MouseEvent event) {
        Area field = map().field();
        Area was = held.site().area();
        double step = Math.max(1, Math.rint(Math.max(field.width(), field.height()) / STEPS_ACROSS));
        double dx = step * Math.rint((event.getX() - held.fromX()) / scale() / step);
        double dy = step * Math.rint((event.getY() - held.fromY()) / scale() / step);
        return held.sizes()
                ? new Area(
                        was.x(),
                        was.y(),
                        within(was.width() + dx, step, field.width() - was.x()),
                        within(was.height() + dy, step, field.height() - was.y()))
                : new Area(
                        within(was.x() + dx, 0, field.width() - was.width()),
                        within(was.y() + dy, 0, field.height() - was.height()),
                        was.width(),
                        was.height());
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    @Override
    protected void paint(Surface surface) {
        SiteMap map = map();
        Area field = shown(map.field());
        surface.ink(Ink.WELL).fillBox(field.x(), field.y(), field.width(), field.height(), 0);
        surface.ink(Ink.RULE).strokeBox(field.x(), field.y(), field.width(), field.height(), 0, 1);
        for (SiteMap.Site site : map.sites()) {
            Area box = shown(drag.filter(held -> held.site().equals(site))
                    .map(Drag::area)
                    .orElse(site.area()));
            boolean isChosen = site.key().equals(chosen.get());
            if (site.isCommunity()) {
                community(surface, site.name(), box, isChosen);
            } else {
                fixedNode(surface, site.name(), box, map.rangeOf(site) * scale(), isChosen);
            }
        }
    }

    private static void community(Surface surface, String name, Area box, boolean isChosen) {
        surface.ink(Ink.PLACE, 0.85).fillBox(box.x(), box.y(), box.width(), box.height(), 3);
        surface.ink(isChosen ? Ink.ACCENT : Ink.MUTED, isChosen ? 1 : 0.4)
                .strokeBox(box.x(), box.y(), box.width(), box.height(), 3, isChosen ? 2 : 1);
        if (isChosen) {
            surface.fillBox(box.x() + box.width() - 4, box.y() + box.height() - 4, 8, 8, 1);
        }
        Lettering lettering =
                surface.textWidth(name, Lettering.SMALL) < box.width() - 2 ? Lettering.SMALL : Lettering.TINY;
        surface.ink(Ink.TEXT)
                .text(
                        surface.fitted(name, Math.max(40, box.width()), lettering),
                        box.x() + box.width() / 2,
                        box.y() + Math.min(9, box.height() / 2),
                        Surface.Align.CENTRE,
                        lettering);
    }

    private static void fixedNode(Surface surface, String name, Area at, double range, boolean isChosen) {
        surface.ink(isChosen ? Ink.ACCENT : Ink.STATION, 0.15).fillCircle(at.x(), at.y(), range);
        Symbols.station(surface, at.x(), at.y(), 5);
        if (isChosen) {
            surface.ink(Ink.ACCENT).strokeArc(at.x(), at.y(), REACH + 2, 1, 2);
        }
        surface.ink(Ink.TEXT).text(name, at.x(), at.y() + REACH + 9, Surface.Align.CENTRE, Lettering.STRONG);
    }
}
