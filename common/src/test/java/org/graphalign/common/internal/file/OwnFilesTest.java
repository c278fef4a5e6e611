package org.graphalign.common.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OwnFilesTest {
  @TempDir Path folder;

  private OwnFiles own() {
    return new OwnFiles(folder);
  }

  private static ByteSource bytes(String text) {
    return ByteSource.wrap(text.getBytes(StandardCharsets.UTF_8));
  }

  private void write(String name, String text) throws IOException {
    own().record(name, bytes(text), () -> AtomicFile.writeString(folder.resolve(name), text));
  }

  @Test
  void onlyWhatWeWroteAndNobodyEditedIsOurs() throws IOException {
    write("plots/kept", "ours");
    write("edited", "ours");
    write("deleted", "ours");
    Files.writeString(folder.resolve("edited"), "OURS");
    Files.writeString(folder.resolve("theirs"), "ours");
    Files.delete(folder.resolve("deleted"));

    assertThat(own().present(name -> true)).containsExactly("plots/kept");
    assertThatThrownBy(
            () ->
                own()
                    .requireReplaceable(
                        List.of("plots/kept", "edited", "deleted", "theirs", "new")))
        .isInstanceOf(OwnFiles.Refusal.class)
        .hasMessageContaining("replace edited, theirs, which");
  }

  @Test
  void askingLeavesNoTrace() throws IOException {
    Files.writeString(folder.resolve("theirs"), "");

    assertThat(own().isReplaceable("theirs")).isFalse();
    assertThat(folder.toFile().list()).containsExactly("theirs");
  }

  @Test
  void aFileStaysOursThroughWritesThatWereCutShortAndTheListStaysSmall() throws IOException {
    write("table", "first");
    for (int attempt = 0; attempt < 5; attempt++) {
      own().record("table", bytes("never written " + attempt), () -> {});
      Files.writeString(folder.resolve(OwnFiles.LIST), "3f0a", StandardOpenOption.APPEND);
      assertThat(own().isReplaceable("table")).isTrue();
    }
    write("table", "second");

    assertThat(own().isReplaceable("table")).isTrue();
    assertThat(folder.resolve(OwnFiles.LIST)).content().hasLineCount(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsJudgedByWhatItLeadsTo() throws IOException {
    for (String name : List.of("moved", "redirected", "dangling")) {
      write(name, "ours");
      Path target = Files.move(folder.resolve(name), folder.resolve(name + "-target"));
      Files.createSymbolicLink(folder.resolve(name), target);
    }
    Files.writeString(folder.resolve("redirected-target"), "theirs");
    Files.delete(folder.resolve("dangling-target"));

    assertThat(List.of("moved", "redirected", "dangling"))
        .filteredOn(own()::isReplaceable)
        .containsExactly("moved");
  }
}
