package org.graphalign.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  private static final String MOSCOW = "Москва";
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @TempDir Path folder;

  private Path write(String name, String text, Charset charset) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text, charset);
  }

  private static List<String> names(Path file, String encoding, Path... others) {
    List<Path> files = Stream.concat(Stream.of(file), Stream.of(others)).toList();
    return GraphFiles.read(file, ReadOptions.parse(Map.of("encoding", encoding), files))
        .named()
        .names();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%sa,Москва\n",
        "{\"links\": [%s{\"source\": \"a\", \"target\": \"Москва\"}]}",
        "graph {%s a -- Москва }",
        "<graphml><graph>%s<edge source='a' target='Москва'/></graph></graphml>"
      })
  void anotherEncodingIsRefusedOnItsLineUntilItIsNamed(String form) throws IOException {
    Path file = write("cities", form.formatted("\n".repeat(70_000)), CYRILLIC);
    assertThatThrownBy(() -> GraphFiles.read(file))
        .hasMessageContainingAll("line 70001: this is not UTF-8", "--encoding cities=windows-1252");
    assertThat(names(file, "windows-1251")).containsExactly("a", MOSCOW);
  }

  @Test
  void oneFileCanBeNamedBesideOthersOfTheSameName() throws IOException {
    Path excel = write("old/a,b.csv", "a," + MOSCOW + "\n", CYRILLIC);
    Path plain = write("new/a,b.csv", "a," + MOSCOW + "\n", StandardCharsets.UTF_8);
    assertThat(names(excel, "UTF-8,old/a,b.csv=cp1251", plain)).containsExactly("a", MOSCOW);
    assertThat(names(plain, "old/a,b.csv=cp1251", excel)).containsExactly("a", MOSCOW);
    assertThatThrownBy(() -> names(excel, "a,b.csv=cp1251", plain))
        .hasMessageContaining("more than one");
    assertThatThrownBy(() -> names(excel, "c.csv=cp1251", plain))
        .hasMessageContaining("none of the inputs");
  }

  @Test
  void aMarkOrADeclarationComesBeforeTheEncodingOfAll() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='%s'?><graphml><graph><edge source='a' target='Москва'/></graph></graphml>";
    assertThat(names(write("a", xml.formatted("windows-1251"), CYRILLIC), "cp1252"))
        .contains(MOSCOW);
    assertThat(names(write("b", xml.formatted("utf-16"), StandardCharsets.UTF_8), "cp1252"))
        .contains(MOSCOW);
    assertThat(names(write("c", xml.formatted("UTF-8"), CYRILLIC), "c=cp1251")).contains(MOSCOW);
    assertThat(names(write("d", "a " + MOSCOW, StandardCharsets.UTF_16), "cp1252"))
        .contains(MOSCOW);
  }

  @Test
  void aTableMayStartAsBzip2Does() throws IOException {
    assertThat(names(write("a", "BZhang,Li\n", StandardCharsets.UTF_8), ""))
        .containsExactly("BZhang", "Li");
  }
}
