package org.dtnexplorer.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The application's version and bundled resources. */
public final class Product {
    private Product() {}

    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    /** Reads a text resource from the jar. */
    public static String text(String name) {
        try (InputStream bytes = Objects.requireNonNull(Product.class.getResourceAsStream("/" + name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
