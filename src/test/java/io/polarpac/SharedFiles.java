package io.polarpac;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's reference data, which is kept beside the repository and not in it. */
public final class SharedFiles {
    private static final Path FOLDER = Path.of("..", "shared");

    private SharedFiles() {}

    /** Returns the file, or skips the calling test where the folder is absent. */
    public static Path path(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "the reference data folder " + FOLDER + " is absent");
        return FOLDER.resolve(name);
    }
}
