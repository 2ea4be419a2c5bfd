package org.dtnexplorer.mobility;

/** A rectangle, in metres from the field's top left corner. */
public record Area(double x, double y, double width, double height) {
    public boolean contains(double px, double py) {
        return px >= x && px <= x + width && py >= y && py <= y + height;
    }

    public boolean overlaps(Area other) {
        return x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height;
    }

    public boolean contains(Area other) {
        return contains(other.x, other.y) && contains(other.x + other.width, other.y + other.height);
    }
}
