package org.almanac.nodes.internal.files;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.almanac.core.DataException;

/** Puts the failures of the file system in plain words. */
public final class FileProblems {
    private FileProblems() {}

    public static DataException cannot(String verb, Path file, IOException failure) {
        return new DataException("Cannot " + verb + " " + file + ": " + cause(failure) + ".", failure);
    }

    private static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder. Check the path";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof CharacterCodingException) {
            return "its text does not fit the chosen encoding. Choose another";
        }
        if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        return failure.getMessage() == null ? "it ends too early or is damaged" : failure.getMessage();
    }
}
