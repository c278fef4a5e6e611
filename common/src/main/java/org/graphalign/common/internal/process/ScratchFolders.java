package org.graphalign.common.internal.process;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Temporary folders that carry their JVM's mark, so that whoever kills it can clean up after it.
 */
public final class ScratchFolders {
  private static final String OWNER = "graphalign.scratch.owner";

  private ScratchFolders() {}

  /** Returns the JVM option that gives a JVM its mark. */
  public static String ownerOption(String mark) {
    return "-D" + OWNER + "=" + mark;
  }

  public static Path create() throws IOException {
    return Files.createTempDirectory(prefix(System.getProperty(OWNER, "scratch"))).toAbsolutePath();
  }

  public static void deleteAllOf(String mark) {
    File[] left =
        new File(System.getProperty("java.io.tmpdir"))
            .listFiles((parent, name) -> name.startsWith(prefix(mark)));
    if (left != null) {
      Arrays.stream(left).map(File::toPath).forEach(ScratchFolders::delete);
    }
  }

  /** Deletes what it can: a file that will not go is no reason to lose a result. */
  public static void delete(Path path) {
    try {
      MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException left) {
      // The system clears its temporary folder.
    }
  }

  private static String prefix(String mark) {
    return "graphalign-" + mark + "-";
  }
}
