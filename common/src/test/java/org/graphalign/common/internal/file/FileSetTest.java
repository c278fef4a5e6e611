package org.graphalign.common.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSetTest {
  @TempDir Path folder;

  private static Map<String, AtomicFile.Content<Writer>> files(String text, String... names) {
    Map<String, AtomicFile.Content<Writer>> files = new TreeMap<>();
    for (String name : names) {
      files.put(name, out -> out.write(text));
    }
    return files;
  }

  private void replace(Map<String, AtomicFile.Content<Writer>> files) throws IOException {
    new FileSet(folder, List.of("a", "b", "c")).replace(files);
  }

  private void assertHolds(String text, String... names) {
    assertThat(folder.toFile().list())
        .filteredOn(name -> !name.equals(OwnFiles.LIST))
        .containsOnly(names);
    assertThat(names).allSatisfy(name -> assertThat(folder.resolve(name)).hasContent(text));
  }

  @BeforeEach
  void writeTwo() throws IOException {
    replace(files("old", "a", "b"));
  }

  @Test
  void nothingOfTheEarlierSetIsLeft() throws IOException {
    replace(files("new", "a", "c"));
    assertHolds("new", "a", "c");
  }

  @Test
  void aFullDiskAtTheLastFileReplacesNone() throws IOException {
    Map<String, AtomicFile.Content<Writer>> files = files("new", "a");
    files.put(
        "c",
        out -> {
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> replace(files)).hasMessage("No space left on device");
    assertHolds("old", "a", "b");
  }

  @Test
  void aRenameThatFailsIsUndoneAndTheFilesStayOurs() throws IOException {
    Path obstacle = Files.createDirectory(folder.resolve("c"));
    assertThatThrownBy(() -> replace(files("new", "a", "c"))).isInstanceOf(IOException.class);
    Files.delete(obstacle);
    assertHolds("old", "a", "b");

    replace(files("new", "a", "c"));
    assertHolds("new", "a", "c");
  }

  @Test
  void aFileThatTheUserSavesMeanwhileIsSpared() {
    Map<String, AtomicFile.Content<Writer>> files = files("new", "a");
    files.put("c", out -> Files.writeString(folder.resolve("c"), "old"));
    assertThatThrownBy(() -> replace(files)).isInstanceOf(OwnFiles.Refusal.class);
    assertHolds("old", "a", "b", "c");
  }
}
