package org.almanac.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** This checkout's launcher and those of earlier builds, each with the share of the series that it is given. */
public final class Builds {
    record Build(String name, Path launcher, int every) {
        boolean isCurrent() {
            return launcher.equals(Launch.launcher());
        }
    }

    private final List<Build> all = new ArrayList<>();

    public Builds(int every, List<Path> earlier, int earlierEvery) {
        if (Math.min(every, earlierEvery) < 1) {
            throw new IllegalArgumentException("Every n-th series needs an n of 1 or more.");
        }
        all.add(new Build("this build", Launch.launcher(), every));
        earlier.forEach(launcher -> all.add(new Build(launcher.toString(), launcher.toAbsolutePath(), earlierEvery)));
    }

    /** Makes sure that no launcher has anything left to build. */
    public void prepare() {
        all.forEach(build -> Launch.by(build.launcher(), "--version"));
    }

    /** This build first. */
    List<Build> all() {
        return all;
    }
}
