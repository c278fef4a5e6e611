package org.graphalign.pairs.internal.catalogue;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;

/** Copies an address to a file, with redirects, retries and limits on time and size. */
final class Downloader {
  private static final String MIRROR = "GRAPHALIGN_MIRROR";
  private static final int ATTEMPTS = 3;

  private static final long MOST_BYTES = 256L << 20;
  private static final long LOOKS_PER_SECOND = 20;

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
    return mirror.isEmpty()
        ? Optional.empty()
        : Optional.of(
            webAddress(mirror.replaceFirst("/*$", "/") + wanted.fileName())
                .orElseThrow(
                    () ->
                        new InputException(
                            MIRROR
                                + " must be the http or https address of a folder. Correct it, or unset it.")));
  }

  static Optional<URI> webAddress(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(
              address ->
                  text.matches("(?i)https?://.*")
                      && address.getHost() != null
                      && address.getPort() <= 0xffff);
    } catch (URISyntaxException malformed) {
      return Optional.empty();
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
        Uninterruptibles.sleepUninterruptibly(pause.multipliedBy(attempt));
      }
    }
  }

  static String reason(IOException failure) {
    return failure instanceof ConnectException ? "cannot reach the host" : Words.reason(failure);
  }

  private void attempt(URI address, Path file) throws IOException {
    Files.write(file, new byte[0]);
    HttpClient.Builder client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL);
    Future<HttpResponse<Path>> response =
        new Proxies(environment)
            .applyTo(client)
            .build()
            .sendAsync(
                HttpRequest.newBuilder(address).header("User-Agent", "graphalign").build(),
                HttpResponse.BodyHandlers.ofFile(file));
    try {
      watch(response, file);
      int status = Objects.requireNonNull(Futures.getDone(response)).statusCode();
      String answer =
          "the server answered "
              + status
              + (status / 100 == 3 ? ", with too many redirects or an unsafe one" : "");
      if (status != 200) {
        throw status >= 500 || status == 408 || status == 429
            ? new IOException(answer)
            : new Refusal(answer);
      }
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof InputException malformedProxy) {
        throw malformedProxy;
      }
      throw failure.getCause() instanceof IOException cause
          ? cause
          : new Refusal(String.valueOf(failure.getMessage()));
    } finally {
      response.cancel(true);
    }
    progress.accept("downloaded " + (Files.size(file) >> 10) + " kB");
  }

  /** The client has no limit on a body's size, or on its time once it has begun. */
  private void watch(Future<?> response, Path file) throws IOException {
    long size = 0;
    for (long looks = 1, silentLooks = 0; !response.isDone(); looks++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(1).dividedBy(LOOKS_PER_SECOND));
      silentLooks = Files.size(file) == size ? silentLooks + 1 : 0;
      size = Files.size(file);
      if (size > MOST_BYTES) {
        throw new Refusal("it is larger than " + (MOST_BYTES >> 20) + " MB");
      } else if (looks > total.toSeconds() * LOOKS_PER_SECOND) {
        throw new Refusal("it took longer than " + total.toSeconds() + " s");
      } else if (silentLooks > silence.toSeconds() * LOOKS_PER_SECOND) {
        throw new IOException("the server was silent for " + silence.toSeconds() + " s");
      } else if (looks % LOOKS_PER_SECOND == 0) {
        progress.accept("downloaded " + (size >> 10) + " kB");
      }
    }
  }
}
