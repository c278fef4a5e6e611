package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;

/** Copies an address to a file, with redirects, retries and limits on time and size. */
final class Downloader {
  private static final String MIRROR = "GRAPHALIGN_MIRROR";
  private static final int ATTEMPTS = 3;
  private static final int MOST_REDIRECTS = 10;
  private static final long MOST_BYTES = 256L << 20;
  private static final long REPORT_NANOS = 1_000_000_000L;

  private final Duration silence;
  private final Duration total;
  private final Duration pause;
  private final Map<String, String> environment;
  private final Consumer<String> progress;

  /**
   * Takes how long a server may be silent, how long one attempt may last, the first pause between
   * attempts, and the variables that name proxies and a mirror.
   */
  Downloader(
      Duration silence,
      Duration total,
      Duration pause,
      Map<String, String> environment,
      Consumer<String> progress) {
    this.silence = silence;
    this.total = total;
    this.pause = pause;
    this.environment = environment;
    this.progress = progress;
  }

  /** A failure that another attempt would meet again. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  /** Checks what has arrived. */
  @FunctionalInterface
  interface Check {
    void verify(Path file) throws IOException;
  }

  /** Tries the mirror and then each address, and fails with every one's reason. */
  void download(Download wanted, Path file, Check check) throws IOException {
    List<URI> addresses =
        Stream.concat(onMirror(wanted).stream(), wanted.addresses().stream()).toList();
    List<String> reasons = new ArrayList<>();
    for (URI address : addresses) {
      try {
        download(address, file, check);
        return;
      } catch (IOException e) {
        reasons.add((addresses.size() > 1 ? address.getHost() + ": " : "") + reason(e));
      }
    }
    throw new IOException(String.join("; ", reasons));
  }

  private Optional<URI> onMirror(Download wanted) {
    String mirror = environment.getOrDefault(MIRROR, "").strip();
    if (mirror.isEmpty()) {
      return Optional.empty();
    }
    String remedy =
        MIRROR + " must be the http or https address of a folder. Correct it, or unset it.";
    try {
      URI address = new URI(mirror.replaceFirst("/*$", "/") + wanted.fileName());
      if (address.getHost() == null || !mirror.matches("https?://.*")) {
        throw new InputException(remedy);
      }
      return Optional.of(address);
    } catch (URISyntaxException malformed) {
      throw new InputException(remedy, malformed);
    }
  }

  private void download(URI address, Path file, Check check) throws IOException {
    progress.accept("downloading " + address);
    for (int attempt = 1; ; attempt++) {
      try {
        attempt(address, file);
        check.verify(file);
        return;
      } catch (IOException e) {
        if (e instanceof Refusal || attempt == ATTEMPTS) {
          throw e;
        }
        progress.accept("the download failed (" + reason(e) + "); trying again");
        sleep(pause.multipliedBy(attempt));
      }
    }
  }

  static String reason(IOException failure) {
    return failure instanceof UnknownHostException
        ? "cannot find the host " + failure.getMessage()
        : String.valueOf(failure.getMessage());
  }

  private static void sleep(Duration time) throws Refusal {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted");
    }
  }

  // The JDK follows no redirect from http to https by itself.
  private void attempt(URI start, Path file) throws IOException {
    long deadline = System.nanoTime() + total.toNanos();
    URI address = start;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      HttpURLConnection connection = new Proxies(environment).open(address);
      try {
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) silence.toMillis());
        connection.setReadTimeout((int) silence.toMillis());
        connection.setRequestProperty("User-Agent", "graphalign");
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          copy(connection, file, deadline);
          return;
        }
        String location = connection.getHeaderField("Location");
        if (status / 100 != 3 || location == null) {
          String answer = "the server answered " + status;
          throw status >= 500 || status == 408 || status == 429
              ? new IOException(answer)
              : new Refusal(answer);
        }
        address = redirected(address, location);
      } finally {
        connection.disconnect();
      }
    }
    throw new Refusal("more than " + MOST_REDIRECTS + " redirects");
  }

  static URI redirected(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(location);
      if (to.getHost() != null
          && ("https".equalsIgnoreCase(to.getScheme())
              || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
        return to;
      }
    } catch (IllegalArgumentException e) {
      throw new Refusal("a redirect to the malformed address " + Words.quote(location));
    }
    throw new Refusal("an unsafe redirect to " + Words.quote(location));
  }

  private void copy(HttpURLConnection connection, Path file, long deadline) throws IOException {
    long promised = connection.getContentLengthLong();
    long count = 0;
    long reported = System.nanoTime();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        out.write(buffer, 0, read);
        count += read;
        if (count > MOST_BYTES) {
          throw new Refusal("it is larger than " + (MOST_BYTES >> 20) + " MB");
        } else if (System.nanoTime() - deadline > 0) {
          throw new Refusal("it took longer than " + total.toSeconds() + " s");
        } else if (System.nanoTime() - reported > REPORT_NANOS) {
          reported = System.nanoTime();
          progress.accept(
              "downloaded "
                  + (count >> 10)
                  + (promised > 0 ? " of " + (promised >> 10) : "")
                  + " kB");
        }
      }
    }
    if (count < promised) {
      throw new IOException("it broke off after " + count + " of " + promised + " bytes");
    }
    progress.accept("downloaded " + (count >> 10) + " kB");
  }
}
