package org.graphalign.api.internal.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a jar tells about itself before any of its code runs.
 *
 * @param file the jar
 * @param services the names of the API's interfaces for which it lists providers
 * @param api what the providers' packages use of the API
 * @param libraries the jars that go on its class path
 */
record PluginJar(Path file, Set<String> services, ApiUse api, List<Path> libraries) {
  private static final String SERVICES = "META-INF/services/";
  private static final Pattern PROVIDER_LIST =
      Pattern.compile(SERVICES + "org\\.graphalign\\.api\\.\\w+");

  static PluginJar read(Path file) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = jar.stream().toList();
      Set<String> services = new TreeSet<>();
      Set<String> packages = new HashSet<>();
      ApiUse api = new ApiUse();
      for (ZipEntry entry : entries) {
        if (PROVIDER_LIST.matcher(entry.getName()).matches()) {
          String service = entry.getName().substring(SERVICES.length());
          services.add(service);
          api.addType(service);
          packages.addAll(packagesListedIn(new String(bytes(jar, entry), StandardCharsets.UTF_8)));
        }
      }
      // A jar with its libraries inside has thousands of classes; the plugin's own are enough.
      for (ZipEntry entry : entries) {
        String name = entry.getName();
        if (name.endsWith(".class")
            && !name.startsWith(ApiUse.PACKAGE)
            && packages.stream().anyMatch(prefix -> isUnder(prefix, name))) {
          api.addClassFile(bytes(jar, entry));
        }
      }
      return new PluginJar(file, services, api, List.of());
    }
  }

  PluginJar with(List<Path> jars) {
    return new PluginJar(file, services, api, List.copyOf(jars));
  }

  private static List<String> packagesListedIn(String serviceFile) {
    return serviceFile
        .lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .map(name -> name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/'))
        .toList();
  }

  private static boolean isUnder(String prefix, String entry) {
    return prefix.isEmpty() ? !entry.contains("/") : entry.startsWith(prefix);
  }

  private static byte[] bytes(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream content = jar.getInputStream(entry)) {
      return content.readAllBytes();
    }
  }
}
