package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damaged files are read or refused with a message, and never crash a parser. The property {@code
 * fuzz.rounds} makes it longer.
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

  static Stream<Object[]> samples() throws IOException {
    byte[] edges = bytes("My title\nsource,target,weight\n1,2,0.5\n\"2\",3,2\n# note\n3\n");
    Stream<Object[]> others =
        OtherProgramsTest.files()
            .map(
                file ->
                    new Object[] {
                      file[0]
                          .replace(" / ", "\n")
                          .replace('~', '\t')
                          .getBytes(StandardCharsets.UTF_8)
                    });
    return Stream.concat(
        others,
        Stream.of(
            new Object[][] {
              {BundlesTest.npy("<f8", "2, 2", false, 0, 1, 1, 0)},
              {BundlesTest.npy("<i4", "2, 3", true, 0, 1, 1, 2, 2, 3)},
              {BundlesTest.sparse("csr", 0)},
              {BundlesTest.sparse("coo", 0)},
              {BundlesTest.workbook(BundlesTest.ROWS, "")},
              {edges},
              {bytes("1 2 {'weight': 1.0}\n2 3 {}\n")},
              {bytes("c note\np edge 3 2\nn 1 5\ne 1 2\na 2 3 1.5\n")},
              {bytes("1 pp 2 3\n2 pd 3\n")},
              {bytes(",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n")},
              {bytes("%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 2 1\n")},
              {bytes("%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n")},
              {
                bytes(
                    "graph [ directed 1 node [ id 1 label \"a&amp;\" x 2 g [ y 1 ] ] node [ id 2 ] edge [ source 1 target 2 weight 2 ] ]")
              },
              {
                bytes(
                    "digraph g { edge [weight=2] a -> {b \"c\\\"\"} /* x */ subgraph s { d:p -> <e> } x=y }")
              },
              {bytes("LEDA.GRAPH\nstring\nint\n-2\n2\n|{a}|\n|{b}|\n1\n1 2 0 |{3}|\n")},
              {
                bytes(
                    "*Vertices 2\n1 \"a\"\n2 b\n*Edges\n1 2 3\n*Arcslist\n1 2\n*Matrix\n0 1\n1 0\n")
              },
              {
                bytes(
                    "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE g [<!ENTITY e 'x'>]><graphml><key id='k' attr.name='weight'><default>1</default></key><graph><node id='a'><data key='k'>2</data></node><edge source='a' target='b'/></graph></graphml>")
              },
              {BinaryFilesTest.mat(0, "Problem")},
              {BinaryFilesTest.mat(6, "A")},
              {BinaryFilesTest.packed("gz", edges)},
              {BinaryFilesTest.packed("bz2", edges)},
              {BinaryFilesTest.packed("zip", edges)},
            }));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("samples")
  void damageIsReadOrRefused(byte[] sample) throws IOException {
    Path file = Samples.write(folder, "damaged", sample);
    assertThat(GraphFiles.read(file).named().names()).isNotEmpty();
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged =
          round % 2 == 0 && sample[0] == 'P' && sample[1] == 'K'
              ? damageMember(sample, random)
              : damage(sample, random);
      Samples.write(folder, "damaged", damaged);
      try {
        GraphFiles.read(file);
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

  /** Damages what is inside a zip, which its checksums would otherwise shield from the parser. */
  private static byte[] damageMember(byte[] sample, SplittableRandom random) throws IOException {
    Map<String, byte[]> members = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(sample))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        members.put(entry.getName(), zip.readAllBytes());
      }
    }
    members.computeIfPresent(
        List.copyOf(members.keySet()).get(random.nextInt(members.size())),
        (name, content) -> damage(content, random));
    return BundlesTest.zip(members);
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
