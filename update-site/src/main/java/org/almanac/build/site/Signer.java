package org.almanac.build.site;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;

/** Signs jars with a key that the environment names. A password on a command line would end up in logs. */
final class Signer {
    static final String STORE = "ALMANAC_KEYSTORE";
    static final String PASSWORD = "ALMANAC_KEYSTORE_PASSWORD";
    static final String ALIAS = "ALMANAC_KEY_ALIAS";
    static final String TIMESTAMP_SERVER = "ALMANAC_TIMESTAMP_URL";

    private final JarSigner signer;
    private final String subject;

    private Signer(JarSigner signer, String subject) {
        this.signer = signer;
        this.subject = subject;
    }

    /** Empty if nothing asks for signing. Half a request is an error, so that no release goes out unsigned by a slip. */
    static Optional<Signer> from(Map<String, String> environment, Path project) throws IOException {
        if (List.of(STORE, PASSWORD, ALIAS, TIMESTAMP_SERVER).stream()
                .allMatch(name -> environment.getOrDefault(name, "").isEmpty())) {
            return Optional.empty();
        }
        Path file = project.resolve(required(environment, STORE));
        char[] password = required(environment, PASSWORD).toCharArray();
        if (!Files.isRegularFile(file)) {
            throw new IOException(STORE + " names " + file + ", which is no file.");
        }
        try {
            KeyStore store = KeyStore.getInstance(file.toFile(), password);
            var key = (KeyStore.PrivateKeyEntry) store.getEntry(
                    alias(store, environment.getOrDefault(ALIAS, "")), new KeyStore.PasswordProtection(password));
            var certificate = (X509Certificate) key.getCertificate();
            certificate.checkValidity();
            JarSigner.Builder builder = new JarSigner.Builder(key).signerName("ALMANAC");
            String server = environment.getOrDefault(TIMESTAMP_SERVER, "");
            if (!server.isEmpty()) {
                builder.tsa(URI.create(server));
            }
            return Optional.of(new Signer(
                    builder.build(), certificate.getSubjectX500Principal().getName()));
        } catch (IOException | GeneralSecurityException e) {
            throw new IOException("Cannot sign with " + file + ": " + reason(e), e);
        }
    }

    private static String reason(Exception failure) {
        if (failure instanceof UnrecoverableKeyException || failure.getCause() instanceof UnrecoverableKeyException) {
            return PASSWORD + " is not its password.";
        }
        return (failure instanceof CertificateExpiredException ? "The certificate expired. " : "")
                + failure.getMessage();
    }

    private static String required(Map<String, String> environment, String name) throws IOException {
        String value = environment.getOrDefault(name, "");
        if (value.isEmpty()) {
            throw new IOException("To sign the site, set the environment variable " + name + " as well.");
        }
        return value;
    }

    private static String alias(KeyStore store, String wanted) throws IOException, GeneralSecurityException {
        if (!wanted.isEmpty() && store.entryInstanceOf(wanted, KeyStore.PrivateKeyEntry.class)) {
            return wanted;
        }
        List<String> keys = new ArrayList<>();
        for (String alias : Collections.list(store.aliases())) {
            if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                keys.add(alias);
            }
        }
        if (wanted.isEmpty() && keys.size() == 1) {
            return keys.get(0);
        }
        throw new IOException(keys.isEmpty() ? "It holds no private key." : ALIAS + " must be one of " + keys + ".");
    }

    /** Who KNIME will say has signed. */
    String subject() {
        return subject;
    }

    void sign(Path jar) throws IOException {
        Path signed = jar.resolveSibling(jar.getFileName() + ".signed");
        try (var unsigned = new ZipFile(jar.toFile());
                OutputStream out = Files.newOutputStream(signed)) {
            signer.sign(unsigned, out);
        }
        Files.move(signed, jar, StandardCopyOption.REPLACE_EXISTING);
    }
}
