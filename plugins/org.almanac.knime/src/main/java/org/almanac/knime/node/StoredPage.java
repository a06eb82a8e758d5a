package org.almanac.knime.node;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Enumeration;
import org.almanac.nodes.spool.Spool;

/** The bytes of a view's page, which move off the heap when there are many. */
final class StoredPage {
    private static final int CHUNK_BYTES = 1 << 16;

    interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Spool chunks = new Spool();

    StoredPage(Source source) throws IOException {
        OutputStream toChunks = new OutputStream() {
            @Override
            public void write(int value) {
                chunks.add(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                chunks.add(Arrays.copyOfRange(bytes, offset, offset + length));
            }
        };
        try (OutputStream out = new BufferedOutputStream(toChunks, CHUNK_BYTES)) {
            source.writeTo(out);
        }
        chunks.keep();
    }

    void close() {
        chunks.close();
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    InputStream open() {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
                return next < chunks.size();
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(chunks.get(next++));
            }
        });
    }
}
