package org.dtnexplorer.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Facts about DTN Explorer itself. */
public final class Product {
    private Product() {}

    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    /** A file that the jar carries. */
    public static String text(String name) {
        try (InputStream bytes = Objects.requireNonNull(Product.class.getResourceAsStream("/" + name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
