package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy as {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY} say. */
final class Proxies extends ProxySelector {
  private static final int DEFAULT_PORT = 80;

  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  HttpClient.Builder applyTo(HttpClient.Builder client) {
    // The JDK sends no password for a tunnel unless it is told that this is meant.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    return client.proxy(this).authenticator(new Login());
  }

  /** Without these variables, the JVM's own settings hold. */
  @Override
  public List<Proxy> select(URI address) {
    return proxyFor(address)
        .map(
            proxy ->
                InetSocketAddress.createUnresolved(
                    proxy.getHost(), proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort()))
        .map(place -> List.of(new Proxy(Proxy.Type.HTTP, place)))
        .orElseGet(
            () -> isExempt(address) ? List.of(Proxy.NO_PROXY) : getDefault().select(address));
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
    // The download reports it.
  }

  private Optional<URI> proxyFor(URI address) {
    String name = address.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
    return isExempt(address) || variable(name).isEmpty()
        ? Optional.empty()
        : Optional.of(parse(name));
  }

  /** Tells whether {@code NO_PROXY} names the host, or a domain that it is in. */
  boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    int usualPort = "https".equalsIgnoreCase(address.getScheme()) ? 443 : DEFAULT_PORT;
    String withPort = host + ":" + (address.getPort() < 0 ? usualPort : address.getPort());
    return Stream.of(variable("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.replaceFirst("^\\*?\\.?", "."))
        .anyMatch(
            domain -> domain.equals(".") || host.endsWith(domain) || withPort.endsWith(domain));
  }

  private String variable(String name) {
    String lower = environment.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    return (lower.isBlank() ? environment.getOrDefault(name, "") : lower).strip();
  }

  // The message leaves the value out, since it may hold a password.
  private URI parse(String name) {
    String value = variable(name);
    return Downloader.webAddress(value.contains("://") ? value : "http://" + value)
        .filter(proxy -> proxy.getScheme().equalsIgnoreCase("http"))
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " must be an HTTP proxy, written as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT. Correct it, or unset it."));
  }

  /** Answers the proxy alone, and never a server behind it. */
  private final class Login extends Authenticator {
    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return proxyFor(URI.create(getRequestingURL().toString()))
          .filter(proxy -> getRequestorType() == RequestorType.PROXY)
          .map(URI::getUserInfo)
          .map(login -> login.split(":", 2))
          .map(
              parts ->
                  new PasswordAuthentication(
                      parts[0], (parts.length > 1 ? parts[1] : "").toCharArray()))
          .orElse(null);
    }
  }
}
