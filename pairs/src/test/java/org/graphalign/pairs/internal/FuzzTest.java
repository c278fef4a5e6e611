package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damaged priors, truths and other files of a pair are read or refused with a message, and never
 * crash a parser. The property {@code fuzz.rounds} makes it longer.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 80);
  private static final List<String> INSERTS =
      List.of(
          "\"",
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "#",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "\\",
          "-",
          "*",
          "0",
          "99999999999",
          "2147483647",
          "1e999",
          "NaN",
          "\0",
          "\377",
          "&#0;",
          "&#xFFFFF;",
          "source");

  @TempDir Path folder;

  static Stream<Object[]> samples() {
    byte[] edges = bytes("My title\nsource,target,weight\n1,2,0.5\n\"2\",3,2\n# note\n3\n");
    return Stream.of(
        new Object[][] {
          {"prior", edges},
          {"truth", bytes("[{\"source\":\"1\",\"target\":\"2\",\"score\":1}]")},
          {
            "truth",
            bytes(
                "(dp1\ncnumpy.core.multiarray\nscalar\np2\n(cnumpy\ndtype\n(S'i1'\nI0\ntRp4\n(I3\nS'<'\ntbS'\\x01'\ntRV2\nsL2L\nI3\ns.")
          },
          {"truth", bytes("\200\004]\224(K\001\214\0012\206\224M\002\000\212\001\003\206e.")},
          {"combined", bytes("0 1\n1 2\n3 4\n4 5\n")},
          {"source-attributes", bytes("id;age;team\n1;2,5;red\n2;;blue\n3;NA;red\n")},
          {"source-embedding", bytes("3 2\n1 0.5 1\n2 -1 2e1\n3 0 0\n")}
        });
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("samples")
  void damageIsReadOrRefused(String key, byte[] sample) {
    Samples.write(
        folder,
        "graph",
        "graph [ node [ id 1 age 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] ]");
    Map<String, String> keys =
        new HashMap<>(
            key.equals("combined") ? Map.of() : Samples.keys("source=graph target=graph"));
    keys.put(key, "damaged");
    if (key.equals("source-embedding")) {
      keys.put("target-embedding", "damaged");
    }
    PairSpec spec = PairSpec.parse(keys, folder);
    Samples.write(folder, "damaged", sample);
    assertThat(PairFiles.load(spec).source().names()).isNotEmpty();
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged = damage(sample, random);
      Samples.write(folder, "damaged", damaged);
      try {
        PairFiles.load(spec);
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).hasLineCount(1).hasSizeLessThan(2000);
      } catch (RuntimeException crash) {
        throw new AssertionError(
            crash
                + " at "
                + Arrays.stream(crash.getStackTrace())
                    .filter(frame -> frame.getClassName().contains("graphalign"))
                    .findFirst(),
            crash);
      }
    }
  }

  private static byte[] damage(byte[] sample, SplittableRandom random) {
    StringBuilder text = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
    for (int changes = random.nextInt(1, 5); changes > 0 && !text.isEmpty(); changes--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(1, 16));
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3, 4 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> text.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
      }
    }
    return bytes(text.toString());
  }
}
