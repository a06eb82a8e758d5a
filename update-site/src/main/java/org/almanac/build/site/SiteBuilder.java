package org.almanac.build.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Builds {@code target/repository} and {@code target/almanac-update-site.zip} with p2's own publisher. */
public final class SiteBuilder {
    static final String ZIP = "almanac-update-site.zip";

    private SiteBuilder() {}

    /** The one argument is the folder of the update-site module. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path module = Path.of(args[0]);
        Path target = module.resolve("target");
        // If signing fails, an earlier site must not be taken for the signed one.
        Files.deleteIfExists(target.resolve(ZIP));
        Folders.empty(target.resolve("repository"));
        Optional<Signer> signer =
                Signer.from(System.getenv(), module.resolve("..").normalize());
        String version = build(module, target, signer);
        System.out.println("The update site has version " + version + ", and is "
                + signer.map(known -> "signed by " + known.subject()).orElse("not signed") + ".");
    }

    /** Publishes the module's bundles in a folder, and returns their version. */
    static String build(Path module, Path output, Optional<Signer> signer) throws IOException, InterruptedException {
        Path target = module.resolve("target");
        Path staged = Folders.empty(output.resolve("staged"));
        String version =
                new Features(module.resolve(".."), staged, output.resolve("unpacked")).stage(target.resolve("jars"));
        // Before publishing, which records each jar's checksum.
        if (signer.isPresent()) {
            for (Path jar : Folders.files(staged)) {
                signer.get().sign(jar);
            }
        }
        Files.writeString(
                staged.resolve("site.xml"),
                Files.readString(module.resolve("site.xml")).replace(Features.ANY_VERSION, version));

        Path repository = Folders.empty(output.resolve("repository"));
        publish(Eclipse.assemble(target.resolve("p2-jars"), output.resolve("p2")), staged, repository);
        Folders.zip(repository, output.resolve(ZIP));
        return version;
    }

    private static void publish(Eclipse p2, Path staged, Path repository) throws IOException, InterruptedException {
        // p2 escapes the path itself, so a real URI would turn a space into "%20" on disk.
        String uri = "file:" + repository.toUri().getPath();
        p2.run(
                "org.eclipse.equinox.p2.publisher.UpdateSitePublisher",
                "-source",
                staged.toString(),
                "-metadataRepository",
                uri,
                "-metadataRepositoryName",
                "Almanac",
                "-artifactRepository",
                uri,
                "-artifactRepositoryName",
                "Almanac",
                "-categoryQualifier",
                "org.almanac",
                "-addJREIU",
                "-publishArtifacts",
                "-compress");
        // Without it, p2 asks a web server for the files of every kind of repository in turn.
        Files.write(
                repository.resolve("p2.index"),
                List.of(
                        "version=1",
                        "metadata.repository.factory.order=content.xml,!",
                        "artifact.repository.factory.order=artifacts.xml,!"));
    }
}
