package org.graphalign.api.internal.loader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a jar tells about itself before any of its code runs.
 *
 * @param file the jar
 * @param services the names of the API's interfaces for which it lists providers
 * @param libraries the jars that go on its class path
 */
record PluginJar(Path file, Set<String> services, List<Path> libraries) {
  private static final String SERVICES = "META-INF/services/";
  private static final Pattern PROVIDER_LIST =
      Pattern.compile(SERVICES + "org\\.graphalign\\.api\\.\\w+");

  static PluginJar read(Path file) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      return new PluginJar(
          file,
          jar.stream()
              .map(ZipEntry::getName)
              .filter(PROVIDER_LIST.asMatchPredicate())
              .map(name -> name.substring(SERVICES.length()))
              .collect(Collectors.toCollection(TreeSet::new)),
          List.of());
    }
  }

  PluginJar with(List<Path> jars) {
    return new PluginJar(file, services, List.copyOf(jars));
  }
}
