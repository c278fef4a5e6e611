package org.graphalign.formats.internal.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.graphalign.api.Arcs;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.graph.GraphFile;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.HeldFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacketTest {
  private static final String HEADER =
      """
      {"names": ["b", "a", "c"], "targets": [], "rows": 2, "settings": {"listing": "arcs"},
       "attributes": [{"name": "kind", "kind": "TEXTS", "gaps": 0, "labels": ["x"], "sets": []}],
       "columns": [{"name": "weight", "kind": "NUMBERS", "gaps": 1, "labels": [], "sets": []}]}\
      """;

  /** The first format, spelled out, since result folders keep it. */
  private static byte[] packet() {
    ByteBuffer bytes = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("\223GRAPHALIGN1".getBytes(StandardCharsets.ISO_8859_1));
    bytes.putInt(HEADER.length()).put(HEADER.getBytes(StandardCharsets.UTF_8));
    bytes.putInt(0).putInt(2).putInt(1).putInt(0);
    bytes.putInt(0).putInt(-1).putInt(0);
    bytes.putDouble(-2.5).putDouble(Double.NaN);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static GraphFile held(byte[] content) {
    return HeldFiles.during(Map.of("it", content), () -> GraphFiles.read(Path.of("it")));
  }

  @Test
  void aGraphIsReadFromMemoryOrFromAFile(@TempDir Path folder) throws IOException {
    GraphFile read = held(packet());
    Arcs arcs = read.graph().arcs();

    assertThat(read.named().names()).containsExactly("a", "b", "c");
    assertThat(arcs.weight(arcs.find(1, 0))).isEqualTo(-2.5);
    assertThat(arcs.weight(arcs.find(2, 1))).isEqualTo(1);
    assertThat(arcs.find(0, 1)).isNegative();
    assertThat(read.graph().nodeAttributes().get(0).isMissing(0)).isTrue();
    assertThat(read.notices()).containsExactly("it: 1 edge without a weight got weight 1.");
    assertThat(GraphFiles.read(Files.write(folder.resolve("g.bin"), packet())).graph())
        .isEqualTo(read.graph());
    assertThatThrownBy(() -> GraphFiles.read(Path.of("it"))).hasMessageContaining("no such file");
  }

  @Test
  void aDamagedPacketIsReadOrRefusedWithAMessage() {
    byte[] whole = packet();
    for (int at = "\223GRAPHALIGN1".length(); at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThatThrownBy(() -> held(cut)).hasMessageContaining("damaged");
      for (int flip : new int[] {1, 0x80}) {
        byte[] changed = whole.clone();
        changed[at] ^= (byte) flip;
        Throwable fault = catchThrowable(() -> held(changed));
        assertThat(fault == null || fault instanceof InputException).as("%s", fault).isTrue();
      }
    }
  }
}
