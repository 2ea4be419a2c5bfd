package org.dtnexplorer.ui.edit;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.dtnexplorer.graphics.ColourRole;
import org.dtnexplorer.graphics.Surface;
import org.dtnexplorer.graphics.TextStyle;
import org.dtnexplorer.mobility.Area;
import org.dtnexplorer.mobility.MobileNode;
import org.dtnexplorer.render.Symbols;
import org.dtnexplorer.scenario.ScenarioDocument;
import org.dtnexplorer.scenario.edit.SiteMap;
import org.dtnexplorer.ui.model.CurrentComparison;
import org.dtnexplorer.ui.model.EditorViewModel;
import org.dtnexplorer.ui.paint.CanvasView;
import org.dtnexplorer.ui.paint.Palette;

/** Places, stations and nodes on a map. Drag a place or a station to move it; drag a selected place's corner to resize. */
final class MapCanvas extends CanvasView {
    private static final double MARGIN = 16;
    private static final double HIT_RADIUS = 9;
    private static final double NODE_RADIUS = 7;
    private static final int MAX_NAMED_NODES = 60;
    private static final int STEPS_ACROSS = 200;

    /** The key of the selected site, or empty. */
    final StringProperty selected = new SimpleStringProperty("");

    private final CurrentComparison current;
    private final EditorViewModel editor;
    private ScenarioDocument mapped;
    private SiteMap siteMap;
    private Optional<Drag> drag = Optional.empty();

    private record Drag(SiteMap.Site site, boolean resizing, double fromX, double fromY, Area area) {}

    MapCanvas(CurrentComparison current, EditorViewModel editor, Palette palette) {
        super(palette, "map");
        this.current = current;
        this.editor = editor;
        mapped = editor.document();
        siteMap = SiteMap.of(mapped);
        setId("map");
        setAccessibleText("The map");
        selected.subscribe(this::repaint);
        current.subscribe(comparison -> repaint());
        setOnMouseMoved(event -> setCursor(dragAt(event)
                .map(held -> held.resizing() ? Cursor.SE_RESIZE : Cursor.OPEN_HAND)
                .orElse(Cursor.DEFAULT)));
        setOnMousePressed(event -> {
            requestFocus();
            drag = dragAt(event);
            selected.set(drag.map(held -> held.site().key()).orElse(""));
        });
        setOnMouseDragged(event -> {
            drag = drag.map(held ->
                    new Drag(held.site(), held.resizing(), held.fromX(), held.fromY(), draggedArea(held, event)));
            repaint();
        });
        setOnMouseReleased(event -> {
            Optional<Drag> done = drag;
            drag = Optional.empty();
            done.filter(held -> !draggedArea(held, event).equals(held.site().area()) && !event.isStillSincePress())
                    .ifPresent(held -> editor.edit(
                            document -> SiteMap.of(document).withArea(held.site(), draggedArea(held, event))));
            repaint();
        });
    }

    /** Kept until the draft changes, since a timetable's map may have to lay out its rooms. */
    private SiteMap map() {
        if (!mapped.equals(editor.document())) {
            mapped = editor.document();
            siteMap = SiteMap.of(mapped);
        }
        return siteMap;
    }

    /** Pixels per metre. */
    private double scale() {
        Area field = map().field();
        return Math.min((getWidth() - 2 * MARGIN) / field.width(), (getHeight() - 2 * MARGIN) / field.height());
    }

    Area toPixels(Area area) {
        Area field = map().field();
        double scale = scale();
        return new Area(
                getWidth() / 2 + (area.x() - field.width() / 2) * scale,
                getHeight() / 2 + (area.y() - field.height() / 2) * scale,
                area.width() * scale,
                area.height() * scale);
    }

    /** Where sites overlap, the last one wins, because it is drawn on top. */
    private Optional<Drag> dragAt(MouseEvent event) {
        Optional<Drag> found = Optional.empty();
        for (SiteMap.Site site : map().sites()) {
            Area box = toPixels(site.area());
            boolean atCorner = Math.hypot(event.getX() - box.x() - box.width(), event.getY() - box.y() - box.height())
                    < HIT_RADIUS;
            boolean resizing = atCorner && site.isPlace() && site.key().equals(selected.get());
            if (resizing || (site.isPlace() ? box.contains(event.getX(), event.getY()) : atCorner)) {
                found = Optional.of(new Drag(site, resizing, event.getX(), event.getY(), site.area()));
            }
        }
        return found;
    }

    /** The area snaps to round steps and stays inside the field. */
    private Area draggedArea(Drag held, MouseEvent event) {
        Area field = map().field();
        Area was = held.site().area();
        double step = Math.max(1, Math.rint(Math.max(field.width(), field.height()) / STEPS_ACROSS));
        double dx = step * Math.rint((event.getX() - held.fromX()) / scale() / step);
        double dy = step * Math.rint((event.getY() - held.fromY()) / scale() / step);
        return held.resizing()
                ? new Area(
                        was.x(),
                        was.y(),
                        clamp(was.width() + dx, step, field.width() - was.x()),
                        clamp(was.height() + dy, step, field.height() - was.y()))
                : new Area(
                        clamp(was.x() + dx, 0, field.width() - was.width()),
                        clamp(was.y() + dy, 0, field.height() - was.height()),
                        was.width(),
                        was.height());
    }

    private static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    @Override
    protected void paint(Surface surface) {
        SiteMap map = map();
        Area field = toPixels(map.field());
        surface.colour(ColourRole.WELL).fillBox(field.x(), field.y(), field.width(), field.height(), 0);
        surface.colour(ColourRole.RULE).strokeBox(field.x(), field.y(), field.width(), field.height(), 0, 1);
        map.sites().stream().filter(SiteMap.Site::isPlace).forEach(site -> paintSite(surface, site));
        current.scenario().source().map().ifPresent(movement -> paintNodes(surface, movement.movers()));
        map.sites().stream().filter(site -> !site.isPlace()).forEach(site -> paintSite(surface, site));
    }

    private void paintSite(Surface surface, SiteMap.Site site) {
        Area box = toPixels(
                drag.filter(held -> held.site().equals(site)).map(Drag::area).orElse(site.area()));
        boolean isSelected = site.key().equals(selected.get());
        if (site.isPlace()) {
            paintPlace(surface, site.name(), box, isSelected);
        } else {
            paintFixedNode(surface, site.name(), box, map().rangeOf(site) * scale(), isSelected);
        }
    }

    /** The nodes of the last version that could run, where they are when it opens. */
    private void paintNodes(Surface surface, List<MobileNode> nodes) {
        long time = current.scenario().view().at();
        IntList stations = current.scenario().world().traffic().baseStations();
        boolean named = nodes.size() <= MAX_NAMED_NODES;
        for (int index = 0; index < nodes.size(); index++) {
            MobileNode node = nodes.get(index);
            if (stations.contains(index)
                    && map().sites().stream().anyMatch(site -> site.name().equals(node.name()))) {
                continue;
            }
            Area at = toPixels(new Area(node.track().x(time), node.track().y(time), 0, 0));
            double radius = named ? NODE_RADIUS : 2.5;
            surface.colour(ColourRole.PAPER).fillCircle(at.x(), at.y(), radius);
            surface.colour(ColourRole.MUTED).strokeArc(at.x(), at.y(), radius, 1, 1);
            if (named) {
                surface.colour(ColourRole.TEXT).text(node.name(), at.x(), at.y(), Surface.Align.CENTRE, TextStyle.TINY);
            }
        }
    }

    private static void paintPlace(Surface surface, String name, Area box, boolean isSelected) {
        surface.colour(ColourRole.PLACE, 0.85).fillBox(box.x(), box.y(), box.width(), box.height(), 3);
        surface.colour(isSelected ? ColourRole.ACCENT : ColourRole.MUTED, isSelected ? 1 : 0.4)
                .strokeBox(box.x(), box.y(), box.width(), box.height(), 3, isSelected ? 2 : 1);
        if (isSelected) {
            surface.fillBox(box.x() + box.width() - 4, box.y() + box.height() - 4, 8, 8, 1);
        }
        TextStyle style = surface.textWidth(name, TextStyle.SMALL) < box.width() - 2 ? TextStyle.SMALL : TextStyle.TINY;
        String text = surface.ellipsize(name, Math.max(40, box.width()), style);
        double y = box.y() + Math.min(9, box.height() / 2);
        surface.colour(ColourRole.TEXT).text(text, box.x() + box.width() / 2, y, Surface.Align.CENTRE, style);
    }

    private static void paintFixedNode(Surface surface, String name, Area at, double range, boolean isSelected) {
        surface.colour(isSelected ? ColourRole.ACCENT : ColourRole.STATION, 0.15)
                .fillCircle(at.x(), at.y(), range);
        Symbols.station(surface, at.x(), at.y(), 5);
        if (isSelected) {
            surface.colour(ColourRole.ACCENT).strokeArc(at.x(), at.y(), HIT_RADIUS + 2, 1, 2);
        }
        surface.colour(ColourRole.TEXT)
                .text(name, at.x(), at.y() + HIT_RADIUS + 9, Surface.Align.CENTRE, TextStyle.STRONG);
    }
}
