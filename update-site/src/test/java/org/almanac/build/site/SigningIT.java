package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signs the site with a key that is made for the test and thrown away. */
class SigningIT {
    private static final String PASSWORD = UUID.randomUUID().toString();

    @TempDir
    private static Path folder;

    private static Path store;

    @BeforeAll
    static void makeKeys() throws Exception {
        store = folder.resolve("keys.p12");
        makeKey(store, "release", "-1d");
    }

    @Test
    void p2InstallsASignedSiteOnceItTrustsTheSigner() throws Exception {
        Path site = Files.createDirectory(folder.resolve("site"));
        SiteBuilder.build(Built.TARGET.getParent(), site, signer(Map.of()));
        Certificate certificate =
                KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()).getCertificate("release");
        for (String part : List.of("plugins", "features")) {
            for (Path jar : Folders.children(site.resolve("repository").resolve(part))) {
                assertSigned(jar, certificate);
            }
        }

        String refusal = assertThrows(IOException.class, () -> install(site, "refusing", "00"))
                .getMessage();
        assertTrue(refusal.contains("CN=Throw-away"), refusal);

        String fingerprint =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
        assertEquals(
                5,
                Folders.children(install(site, "trusting", fingerprint).resolve("plugins"))
                        .size());
    }

    @Test
    void withoutAKeyStoreNothingIsSigned() throws IOException {
        assertEquals(Optional.empty(), Signer.from(Map.of(Signer.STORE, ""), folder));
    }

    @Test
    void aMistakeStopsTheBuildAndIsNamed() throws Exception {
        assertRefused(Map.of(Signer.PASSWORD, ""), "set the environment variable ALMANAC_KEYSTORE_PASSWORD");
        assertRefused(Map.of(Signer.STORE, ""), "set the environment variable ALMANAC_KEYSTORE ");
        assertRefused(Map.of(Signer.STORE, "absent.p12"), "absent.p12, which is no file");
        assertRefused(Map.of(Signer.PASSWORD, PASSWORD + "x"), "ALMANAC_KEYSTORE_PASSWORD is not its password");
        assertRefused(Map.of(Signer.ALIAS, "other"), "ALMANAC_KEY_ALIAS must be one of [release]");

        Path two = Files.copy(store, folder.resolve("two.p12"));
        makeKey(two, "old", "-30d");
        assertRefused(Map.of(Signer.STORE, "two.p12"), "ALMANAC_KEY_ALIAS must be one of");
        assertRefused(Map.of(Signer.STORE, "two.p12", Signer.ALIAS, "old"), "certificate expired");
        assertTrue(
                signer(Map.of(Signer.STORE, "two.p12", Signer.ALIAS, "release")).isPresent());
    }

    private static void assertRefused(Map<String, String> changes, String expected) {
        String message = assertThrows(IOException.class, () -> signer(changes)).getMessage();
        assertTrue(message.contains(expected), message);
        assertFalse(message.contains(PASSWORD), "The message shows the password");
    }

    private static Optional<Signer> signer(Map<String, String> changes) throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of(Signer.STORE, "keys.p12", Signer.PASSWORD, PASSWORD));
        environment.putAll(changes);
        return Signer.from(environment, folder);
    }

    private static void assertSigned(Path path, Certificate certificate) throws IOException {
        try (var jar = new JarFile(path.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && !entry.getName().startsWith("META-INF/ALMANAC.")) {
                    // Reading an entry is what verifies it.
                    try (InputStream in = jar.getInputStream(entry)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                    assertNotNull(entry.getCertificates(), entry + " in " + path);
                    assertEquals(List.of(certificate), List.of(entry.getCertificates()));
                }
            }
        }
    }

    /** All that installs without KNIME: two bundles, and the source feature. */
    private static Path install(Path site, String name, String trusted) throws IOException, InterruptedException {
        Path home = folder.resolve(name);
        Built.install(
                site,
                "org.almanac.nodes," + Built.SOURCE_FEATURE,
                home,
                "-verboseTrust",
                "-trustSignedContentOnly",
                "-trustedCertificates",
                trusted);
        return home;
    }

    private static void makeKey(Path file, String alias, String start) throws IOException, InterruptedException {
        var keytool = new ProcessBuilder(
                Jvm.OWN.home().resolve("bin").resolve("keytool").toString());
        keytool.command().addAll(List.of("-genkeypair", "-keyalg", "RSA", "-dname", "CN=Throw-away", "-validity", "3"));
        keytool.command().addAll(List.of("-keystore", file.toString(), "-alias", alias, "-startdate", start));
        keytool.command().addAll(List.of("-storepass:env", Signer.PASSWORD));
        keytool.environment().put(Signer.PASSWORD, PASSWORD);
        Path log = folder.resolve("keytool.log");
        int status = keytool.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertEquals(0, status, Files.readString(log));
    }
}
