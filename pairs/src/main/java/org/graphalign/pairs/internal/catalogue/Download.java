package org.graphalign.pairs.internal.catalogue;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * One file of an entry.
 *
 * @param fileName its path in the cache and on a mirror
 * @param addresses tried in turn
 * @param sha256 the hash of the download, where one is known
 */
public record Download(String fileName, List<URI> addresses, @Nullable String sha256) {

  String baseName() {
    return fileName.substring(fileName.lastIndexOf('/') + 1);
  }

  /** Tells whether a file is this one, as it is downloaded or gzipped since. */
  boolean matches(Path file) throws IOException {
    if (sha256 == null) {
      return true;
    }
    boolean gzipped = String.valueOf(file.getFileName()).equals(baseName() + ".gz");
    try (InputStream stored = Files.newInputStream(file);
        HashingInputStream content =
            new HashingInputStream(
                Hashing.sha256(), gzipped ? new GZIPInputStream(stored) : stored)) {
      content.transferTo(OutputStream.nullOutputStream());
      return content.hash().toString().equals(sha256);
    }
  }
}
