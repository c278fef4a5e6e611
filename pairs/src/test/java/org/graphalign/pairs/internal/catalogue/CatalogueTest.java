package org.graphalign.pairs.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads from a server on loopback, which gives the answers that a test lines up. */
class CatalogueTest {
  @TempDir Path folder;
  private final Queue<String> answers = new ConcurrentLinkedQueue<>();
  private final List<String> progress = new ArrayList<>();
  private final List<String> asked = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private Path cache;

  @BeforeEach
  void start() throws IOException {
    cache = folder.resolve("cache");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    asked.add(exchange.getRequestURI().toString());
    String answer = answers.remove();
    if (answer.matches("\\d+")) {
      exchange.getResponseHeaders().add("Location", "/moved");
      exchange.sendResponseHeaders(Integer.parseInt(answer), -1);
    } else if (answer.equals("silence")) {
      return;
    } else if (answer.equals("endless")) {
      exchange.sendResponseHeaders(200, 0);
      for (int megabytes = 0; megabytes < 2000; megabytes++) {
        exchange.getResponseBody().write(new byte[1 << 20]);
      }
    } else {
      byte[] body = konect(answer.equals("other") ? "1 2\n" : "1 2\n2 1\n2 3\n");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body, 0, answer.equals("cut") ? 20 : body.length);
      exchange.getResponseBody().flush();
    }
    exchange.close();
  }

  private static byte[] konect(String edges) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new BZip2CompressorOutputStream(bytes))) {
      for (String name : List.of("README.tiny", "meta.tiny", "out.tiny")) {
        byte[] content =
            (name.startsWith("out") ? "% sym unweighted\n" + edges : "words")
                .getBytes(StandardCharsets.UTF_8);
        TarArchiveEntry entry = new TarArchiveEntry("tiny/" + name);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private URI address(String scheme, String path) {
    return URI.create(scheme + "://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  private Catalogue catalogue(String sha256, boolean online) {
    return catalogue(
        new Download("tiny.tar.bz2", List.of(address("http", "/tiny")), sha256), online, Map.of());
  }

  private Catalogue catalogue(Download file, boolean online, Map<String, String> environment) {
    return new Catalogue(
        List.of(new Dataset("tiny", "", "", List.of(), List.of(file), 3, 2, 0, 16)),
        folder,
        cache,
        online
            ? new Downloader(
                Duration.ofSeconds(1),
                Duration.ofMinutes(1),
                Duration.ZERO,
                environment,
                progress::add)
            : null);
  }

  private Path fetch(Map<String, String> environment, URI... addresses) {
    return catalogue(new Download("tiny.tar.bz2", List.of(addresses), null), true, environment)
        .fetch("tiny");
  }

  @Test
  void theMirrorAndThenEachAddressIsTried() {
    answers.addAll(List.of("404", "403", "whole"));
    assertThat(
            fetch(
                Map.of("GRAPHALIGN_MIRROR", address("http", "/copy").toString()),
                address("http", "/a"),
                address("http", "/b"),
                address("http", "/c")))
        .exists();
    assertThat(asked).containsExactly("/copy/tiny.tar.bz2", "/a", "/b");
  }

  @Test
  void httpsGoesThroughItsProxyWithThePassword() throws IOException {
    List<String> heard = new CopyOnWriteArrayList<>();
    try (ServerSocket proxy = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      new Thread(() -> askForPasswordsAndRefuse(proxy, heard)).start();
      answers.add("whole");
      Map<String, String> environment =
          Map.of("HTTPS_PROXY", "http://ann:p%40ss@127.0.0.1:" + proxy.getLocalPort());

      assertThat(fetch(environment, address("https", "/a"), address("http", "/b"))).exists();
    }
    assertThat(heard)
        .contains(
            "CONNECT 127.0.0.1:" + server.getAddress().getPort() + " HTTP/1.1",
            "Proxy-Authorization: Basic YW5uOnBAc3M=");
    assertThat(asked).containsExactly("/b");
  }

  private static void askForPasswordsAndRefuse(ServerSocket proxy, List<String> heard) {
    while (!proxy.isClosed()) {
      try (Socket client = proxy.accept()) {
        List<String> request =
            new BufferedReader(
                    new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        heard.addAll(request);
        String status =
            request.toString().contains("Proxy-Authorization")
                ? "403 No"
                : "407 Who\r\nProxy-Authenticate: Basic realm=\"lab\"";
        client
            .getOutputStream()
            .write(
                ("HTTP/1.1 " + status + "\r\nConnection: close\r\n\r\n")
                    .getBytes(StandardCharsets.UTF_8));
      } catch (IOException closed) {
        return;
      }
    }
  }

  /**
   * The server is its own proxy here: a proxy is asked for the whole address, and a server for the
   * path.
   */
  @ParameterizedTest
  @CsvSource({"'', true", "'localhost, 127.0.0.1', false", "*, false", "27.0.0.1, true"})
  void noProxyExemptsAHost(String exempt, boolean proxied) {
    answers.add("whole");
    URI address = address("http", "/a");
    fetch(Map.of("http_proxy", address.getAuthority(), "NO_PROXY", exempt), address);
    assertThat(asked).containsExactly(proxied ? address.toString() : "/a");
  }

  @ParameterizedTest
  @CsvSource({
    "lab.test, true",
    ".lab.test, true",
    "*.LAB.test, true",
    "lab.test:443, true",
    "lab.test:80, false",
    "ab.test, false"
  })
  void noProxyCoversADomain(String exempt, boolean covered) {
    assertThat(
            new Proxies(Map.of("no_proxy", exempt)).isExempt(URI.create("https://data.lab.test/a")))
        .isEqualTo(covered);
  }

  @Test
  void aMalformedProxyIsNamedWithoutItsPassword() {
    assertThatThrownBy(
            () ->
                fetch(
                    Map.of("HTTPS_PROXY", "http://ann:se cret@127.0.0.1"), address("https", "/a")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("HTTPS_PROXY must be")
        .hasMessageNotContaining("cret");
  }

  @Test
  void aUsersOwnGraphComesBeforeThePairOfThatName() throws IOException {
    Catalogue catalogue = new Catalogue(Entry.all(), folder, cache, null);
    assertThatThrownBy(() -> catalogue.fetch("cora")).hasMessageContaining("a pair of graphs");
    Path own = Files.writeString(folder.resolve("cora.mat"), "mine");
    assertThat(catalogue.fetch("cora")).isEqualTo(own);
    assertThatThrownBy(() -> catalogue.fetchPair("cora"))
        .hasMessageContainingAll("downloads are off", "SHA-256");
  }

  @Test
  void everyEntryIsCited() {
    assertThat(Entry.all())
        .allSatisfy(entry -> assertThat(Entry.citationsOf(entry.name())).isNotEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "301 307 whole", "503 cut whole", "silence whole"})
  void downloadsOnceThroughRedirectsAndFailures(String script) {
    answers.addAll(List.of(script.split(" ")));
    Path file = catalogue(null, true).fetch("tiny");
    assertThat(GraphFiles.read(file).graph().edgeCount()).isEqualTo(2);
    assertThat(answers).isEmpty();
    assertThat(progress.get(0)).startsWith("downloading http");
    assertThat(catalogue(null, false).fetch("tiny")).isEqualTo(file);
    assertThat(cache.toFile().list()).containsExactly("tiny.tar.bz2");
  }

  @ParameterizedTest
  @CsvSource({
    "404,,answered 404",
    "cut cut cut,,could not be downloaded",
    "other other other,,2 nodes and 1 edges",
    "whole whole whole,00,SHA-256",
    "302 302 302 302 302,,redirects",
    "endless,,larger than 256 MB"
  })
  void aBrokenDownloadLeavesNothingBehind(String script, String sha256, String message) {
    answers.addAll(List.of(script.split(" ")));
    assertThatThrownBy(() -> catalogue(sha256, true).fetch("tiny"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(message, "/tiny and save it");
    assertThat(answers).isEmpty();
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void offlineGivesTheAddressAndThePlaceUntilTheDataFolderHasIt() throws IOException {
    Files.writeString(folder.resolve("tiny.md"), "notes");
    Files.writeString(folder.resolve("tiny-edges.txt"), "1 2");
    assertThatThrownBy(() -> catalogue(null, false).fetch("tiny"))
        .hasMessageContainingAll("http://127.0.0.1", cache.resolve("tiny.tar.bz2").toString());
    assertThatThrownBy(() -> catalogue(null, false).fetch("tinny"))
        .hasMessageContaining("Did you mean 'tiny'");
    Path file = Files.createFile(folder.resolve("tiny.txt.gz"));
    assertThat(catalogue(null, false).fetch("tiny")).isEqualTo(file);
  }
}
