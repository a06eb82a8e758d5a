package org.almanac.cli.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.almanac.core.DataException;

/** A text file, plain or gzipped, with its encoding. */
public record TextFile(Path path, Charset charset) {
    private static final int BUFFER = 1 << 16;
    private static final int HEAD_BYTES = 4096;

    /** A byte-order mark outranks the user's choice, which outranks detection. */
    static TextFile detect(Path path, Optional<Charset> chosen, Consumer<String> notes) throws IOException {
        byte[] head = head(path);
        Optional<Charset> known = marked(head).or(() -> chosen).or(() -> unmarkedUtf16(head));
        return new TextFile(path, known.isPresent() ? known.get() : utf8OrLegacy(path, notes));
    }

    /** Starts after any byte-order mark. Bytes that do not fit the encoding are an error. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(path), charset.newDecoder()), BUFFER);
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    static byte[] head(Path path) throws IOException {
        try (InputStream in = bytes(path)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    static boolean startsWith(byte[] head, String hex) {
        return HexFormat.of().formatHex(head, 0, Math.min(8, head.length)).startsWith(hex);
    }

    private static InputStream bytes(Path path) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            in.mark(2);
            boolean gzipped = startsWith(in.readNBytes(2), "1f8b");
            in.reset();
            return gzipped ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static Optional<Charset> marked(byte[] head) {
        if (startsWith(head, "efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (startsWith(head, "fffe0000") || startsWith(head, "0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        return startsWith(head, "fffe") || startsWith(head, "feff")
                ? Optional.of(StandardCharsets.UTF_16)
                : Optional.empty();
    }

    /** Digits and separators leave every other byte of UTF-16 zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most > head.length / 8 && Math.min(zeros[0], zeros[1]) <= most / 10) {
            return Optional.of(zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (most > 0) {
            throw new DataException(
                    "It holds zero bytes, so it is damaged or no text file. Save the table as CSV or xlsx.");
        }
        return Optional.empty();
    }

    private static Charset utf8OrLegacy(Path path, Consumer<String> notes) throws IOException {
        long line = 1;
        long firstInvalid = 0;
        long valid = 0;
        long invalid = 0;
        try (Reader reader = new InputStreamReader(bytes(path), StandardCharsets.UTF_8)) {
            char[] chars = new char[BUFFER];
            for (int count = reader.read(chars); count >= 0; count = reader.read(chars)) {
                for (int i = 0; i < count; i++) {
                    if (chars[i] == '\n') {
                        line++;
                    } else if (chars[i] == '\uFFFD') {
                        firstInvalid = firstInvalid == 0 ? line : firstInvalid;
                        invalid++;
                    } else if (chars[i] > 127) {
                        valid++;
                    }
                }
            }
        }
        if (firstInvalid == 0) {
            return StandardCharsets.UTF_8;
        }
        LegacyEncoding legacy;
        try (InputStream in = bytes(path)) {
            legacy = LegacyEncoding.of(in);
        }
        // Some East Asian characters are valid UTF-8 by chance.
        if (valid > (legacy.isLatin() ? 0 : 4 * invalid)) {
            throw new DataException("Part of it is UTF-8, but line " + firstInvalid
                    + " has a character that is not. Save the file as UTF-8, or name its encoding with --encoding.");
        }
        Charset charset = legacy.charset();
        notes.accept("Line " + firstInvalid + " is not UTF-8, so the file is read as "
                + charset.name().replaceFirst("^(x-)?w", "W") + ". If " + legacy.example(charset)
                + " looks wrong, give --encoding.");
        return charset;
    }
}
