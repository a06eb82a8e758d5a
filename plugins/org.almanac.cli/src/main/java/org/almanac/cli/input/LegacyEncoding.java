package org.almanac.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.almanac.core.DataException;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Tells the encoding of a file that is not UTF-8.
 *
 * @param words its different words that are not ASCII, with a character for each byte
 */
record LegacyEncoding(Set<String> words) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int FEWEST_BYTES = 8;
    private static final int MOST_WORDS = 5000;
    private static final int LONGEST_WORD = 200;
    private static final int LONGEST_SHOWN = 24;
    private static final List<String> OFFERED = List.of("windows-1251", "GBK", "Big5", "windows-31j", "windows-949");
    /** What the detector says, and the superset that Windows writes. Its other answers are more often wrong than right. */
    private static final Map<String, String> TRUSTED = Map.of(
            "WINDOWS-1251", "windows-1251",
            "MACCYRILLIC", "windows-1251",
            "GB18030", "GB18030",
            "BIG5", "Big5",
            "SHIFT_JIS", "windows-31j",
            "EUC-JP", "EUC-JP",
            "EUC-KR", "windows-949");

    static LegacyEncoding of(InputStream in) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean ascii = true;
        int next;
        do {
            next = in.read();
            // The second byte of an East Asian character may be any from "@" on.
            if (next >= '@' && (next != '|' || !ascii) && word.length() < LONGEST_WORD) {
                word.append((char) next);
                ascii &= next < 128;
            } else if (next < '@' || next == '|') {
                if (!ascii && word.length() < LONGEST_WORD) {
                    words.add(word.toString());
                }
                word.setLength(0);
                ascii = true;
            }
        } while (next >= 0 && words.size() < MOST_WORDS);
        return new LegacyEncoding(words);
    }

    /** Latin scripts have an accent here and there; in others, whole words are beyond ASCII. */
    boolean isLatin() {
        long inForeignWords = words.stream()
                .filter(word -> high(word) > 2 && 2 * high(word) >= word.length())
                .mapToLong(LegacyEncoding::high)
                .sum();
        return 3 * inForeignWords
                        <= words.stream().mapToLong(LegacyEncoding::high).sum()
                && fits(WESTERN);
    }

    private static long high(String word) {
        return word.chars().filter(c -> c > 127).count();
    }

    /** Asks where the file's few words do not tell. */
    Charset charset() {
        if (isLatin()) {
            return WESTERN;
        }
        byte[] text = String.join(" ", words).getBytes(ISO_8859_1);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(text);
        detector.dataEnd();
        return Optional.ofNullable(TRUSTED.get(Objects.toString(detector.getDetectedCharset(), "")))
                .filter(name -> words.stream().mapToLong(LegacyEncoding::high).sum() >= FEWEST_BYTES)
                .map(Charset::forName)
                .filter(this::fits)
                .orElseThrow(() -> new DataException("It is not UTF-8, and its words do not show which encoding it has."
                        + " Save it as UTF-8, or give the one that reads rightly: "
                        + OFFERED.stream()
                                .filter(name -> fits(Charset.forName(name)))
                                .map(name -> "--encoding " + name + " for " + example(Charset.forName(name)) + ", ")
                                .collect(Collectors.joining())
                        + "or --encoding with another name."));
    }

    /** One of the words in that encoding, by which a reader can tell whether it is the right one. */
    String example(Charset charset) {
        String word = words.stream()
                .max(Comparator.comparingLong(LegacyEncoding::high))
                .orElse("");
        String text = new String(word.getBytes(ISO_8859_1), charset);
        return "\"" + text.substring(0, Math.min(LONGEST_SHOWN, text.length())) + "\"";
    }

    private boolean fits(Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(String.join(" ", words).getBytes(ISO_8859_1)));
            return true;
        } catch (CharacterCodingException misfit) {
            return false;
        }
    }
}
