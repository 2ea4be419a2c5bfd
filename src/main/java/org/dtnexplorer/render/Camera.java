package org.dtnexplorer.render;

/** The area that all panes show: its centre in the unit square, and the zoom factor. */
public record Camera(double x, double y, double zoom) {
    public static final Camera WHOLE = new Camera(0.5, 0.5, 1);

    private static final double MAX_ZOOM = 40;

    /** Zooms so that the point ({@code atX}, {@code atY}) stays where it is on screen. */
    public Camera zoomed(double factor, double atX, double atY) {
        double newZoom = Math.max(1, Math.min(MAX_ZOOM, zoom * factor));
        return new Camera(atX + (x - atX) * zoom / newZoom, atY + (y - atY) * zoom / newZoom, newZoom).moved(0, 0);
    }

    public Camera moved(double dx, double dy) {
        double reach = 0.5 - 0.5 / zoom;
        return new Camera(
                Math.max(0.5 - reach, Math.min(0.5 + reach, x + dx)),
                Math.max(0.5 - reach, Math.min(0.5 + reach, y + dy)),
                zoom);
    }
}
