package org.dtnexplorer.scenario;

import java.util.Objects;

/** Facts about DTN Explorer itself. */
public final class Product {
    private Product() {}

    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
