package org.dtnexplorer.io;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * Unpacks gzip files that may have been joined. Java's own stream takes a damaged header after the first for the end,
 * and the library's refuses the zeros with which tar pads a file.
 */
final class GzipMembers extends InputStream {
    private final InputStream packed;
    private InputStream member;

    /** @param packed must support mark, so that a member leaves the bytes after it unread */
    GzipMembers(InputStream packed) throws IOException {
        this.packed = packed;
        member = new GzipCompressorInputStream(CloseShieldInputStream.wrap(packed));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] block, int offset, int room) throws IOException {
        int count = member.read(block, offset, room);
        while (count < 0 && hasMore()) {
            member.close();
            member = new GzipCompressorInputStream(CloseShieldInputStream.wrap(packed));
            count = member.read(block, offset, room);
        }
        return count;
    }

    private boolean hasMore() throws IOException {
        int next;
        do {
            packed.mark(1);
            next = packed.read();
        } while (next == 0);
        packed.reset();
        return next > 0;
    }

    @Override
    public void close() throws IOException {
        try (packed) {
            member.close();
        }
    }
}
