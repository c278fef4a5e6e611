package org.graphalign.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.plugin.EnvironmentReporter;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendChoiceTest {
  private final boolean isNative = LinearAlgebra.of(Samples.threads(2)).isNative();

  private static Supplier<Backend> failing(String cause) {
    return () -> {
      throw (Error)
          new UnsatisfiedLinkError("no jniopenblas in java.library.path")
              .initCause(new UnsatisfiedLinkError(cause));
    };
  }

  @Test
  void fallsBackWithANoticeThatNamesTheCauseAndTheRemedy() {
    BackendChoice choice =
        BackendChoice.firstOf(
            failing("/lib64/libc.so.6: version `GLIBC_2.34' not found"),
            failing("wrong architecture"));
    assertThat(choice.backend()).isInstanceOf(EjmlBackend.class);
    assertThat(choice.notice().orElseThrow())
        .contains("EJML", "needs glibc 2.34", "wrong architecture", "module load");
  }

  @Test
  void theSystemsBuildStandsInForTheBundledOne() {
    Backend other = new EjmlBackend();
    assertThat(BackendChoice.firstOf(failing("too old"), () -> other))
        .isEqualTo(new BackendChoice(other, Optional.empty()));
  }

  @Test
  void refusesAFileThatIsNoOpenBlas() {
    assertThatThrownBy(() -> BackendChoice.named("pom.xml"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("pom.xml", "cannot be used");
  }

  @Test
  void ejmlByChoiceNeedsNoNotice() {
    assertThat(BackendChoice.named("EJML").backend()).isInstanceOf(EjmlBackend.class);
    assertThat(BackendChoice.named("ejml").notice()).isEmpty();
  }

  @Test
  void refusesAnUnknownName() {
    assertThatThrownBy(() -> BackendChoice.named("mkl"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mkl", "GRAPHALIGN_BACKEND");
  }

  /** The launchers ask for one thread, and a program that uses us as a library may ask for more. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @Tag("openblas")
  @EnabledOnOs(OS.LINUX)
  void openBlasKeepsTheThreadsThatTheProgramChose(int threads) throws Exception {
    assumeTrue(isNative, "OpenBLAS is not in use");
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "on one core it would start none");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dgraphalign.backend=" + System.getProperty("graphalign.backend", ""),
            "-cp",
            System.getProperty("java.class.path"),
            FirstUse.class.getName());
    java.environment().put("OPENBLAS_NUM_THREADS", String.valueOf(threads));

    assertThat(java.start().inputReader().lines())
        .containsExactly(
            threads == 1 ? "no more threads" : "more threads", "set to " + threads, "set to 3");
  }

  /** Uses OpenBLAS in a process of its own. */
  static final class FirstUse {
    private FirstUse() {}

    /** Java names its threads, while a library's keep the name of the one that started them. */
    private static long namesakes() throws IOException {
      String own = Files.readString(Path.of("/proc/thread-self/comm"));
      long count = 0;
      for (File thread : new File("/proc/self/task").listFiles()) {
        try {
          count += Files.readString(thread.toPath().resolve("comm")).equals(own) ? 1 : 0;
        } catch (NoSuchFileException ended) {
          // One of the compiler's.
        }
      }
      return count;
    }

    public static void main(String[] arguments) throws IOException {
      long before = namesakes();
      LinearAlgebra.of(Samples.threads(1)).multiply(Matrix.zeros(300, 300), Matrix.zeros(300, 300));
      System.out.println(namesakes() == before ? "no more threads" : "more threads");
      NativeLibrary library =
          System.getProperty("graphalign.backend").equals("system")
              ? OpenBlasFiles.system()
              : OpenBlasFiles.bundled();
      Function threads = library.getFunction("openblas_get_num_threads");
      System.out.println("set to " + threads.invokeInt(new Object[0]));
      library.getFunction("openblas_set_num_threads").invokeVoid(new Object[] {3});
      LinearAlgebra.of(Samples.threads(2)).multiply(Matrix.zeros(900, 300), Matrix.zeros(300, 300));
      System.out.println("set to " + threads.invokeInt(new Object[0]));
    }
  }

  @Test
  void theManifestLearnsTheBackEndInUse() {
    EnvironmentReporter reporter =
        ServiceLoader.load(EnvironmentReporter.class).findFirst().orElseThrow();
    assertThat(reporter.describe().get("blas"))
        .matches((isNative ? "OpenBLAS" : "EJML") + " \\d+\\.\\d+.*");
  }
}
