package org.graphalign.cli.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The datasets and cases that lie beside the checkout. */
final class SharedData {
  private SharedData() {}

  /** Skips the test if the whole folder is absent, in the words that .ci/skips.py knows. */
  static Path path(String name) {
    Path shared = Path.of(System.getProperty("graphalign.shared", "missing"));
    assumeTrue(Files.isDirectory(shared), "../shared is absent");
    return shared.resolve(name);
  }
}
