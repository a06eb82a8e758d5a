package org.almanac.nodes.internal.files;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a file's bytes, and leaves the stream open. */
@FunctionalInterface
public interface FileContent {
    void writeTo(OutputStream out) throws IOException;
}
