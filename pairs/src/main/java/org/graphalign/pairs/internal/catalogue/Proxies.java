package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.jspecify.annotations.Nullable;

/** Opens connections as {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY} say. */
record Proxies(Map<String, String> environment) {
  private static final int DEFAULT_PORT = 80;
  private static final String REFUSED_IN_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";

  /** Without these variables, the JVM's own settings hold. */
  HttpURLConnection open(URI address) throws IOException {
    if (isExempt(address)) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    String name = address.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
    if (variable(name).isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    URI proxy = parse(name);
    String login = proxy.getUserInfo();
    if (login != null && System.getProperty(REFUSED_IN_TUNNELS) == null) {
      // The JDK sends no password for a tunnel unless it is told that this is meant.
      System.setProperty(REFUSED_IN_TUNNELS, "");
    }
    InetSocketAddress place =
        InetSocketAddress.createUnresolved(
            proxy.getHost(), proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort());
    HttpURLConnection connection =
        (HttpURLConnection) address.toURL().openConnection(new Proxy(Proxy.Type.HTTP, place));
    if (login != null) {
      connection.setAuthenticator(new Login(login.split(":", 2)));
    }
    return connection;
  }

  /** Tells whether {@code NO_PROXY} names the host, or a domain that it is in. */
  boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    int port =
        address.getPort() >= 0
            ? address.getPort()
            : "https".equalsIgnoreCase(address.getScheme()) ? 443 : DEFAULT_PORT;
    return Stream.of(variable("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.replaceFirst("^\\*?\\.?", "."))
        .anyMatch(
            domain ->
                domain.equals(".")
                    || host.endsWith(domain)
                    || (host + ":" + port).endsWith(domain));
  }

  private String variable(String name) {
    String lower = environment.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    return (lower.isBlank() ? environment.getOrDefault(name, "") : lower).strip();
  }

  // The message leaves the value out, since it may hold a password.
  private URI parse(String name) {
    String value = variable(name);
    InputException malformed =
        new InputException(
            name
                + " must be an HTTP proxy, written as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT. Correct it, or unset it.");
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value);
      if ("http".equalsIgnoreCase(proxy.getScheme())
          && proxy.getHost() != null
          && proxy.getPort() <= 0xffff) {
        return proxy;
      }
    } catch (URISyntaxException noAddress) {
      throw malformed;
    }
    throw malformed;
  }

  /** Answers the proxy alone, and never a server behind it. */
  private static final class Login extends Authenticator {
    private final PasswordAuthentication answer;

    Login(String[] parts) {
      answer =
          new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return getRequestorType() == RequestorType.PROXY ? answer : null;
    }
  }
}
