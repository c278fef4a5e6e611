package org.graphalign.numerics.internal.dense;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Finds and loads a build of OpenBLAS, or throws a {@link LinkageError}. */
final class OpenBlasFiles {
  // Red Hat's threaded builds come first, since its plain one takes one caller at a time.
  private static final List<String> SYSTEM_NAMES =
      List.of("libopenblasp.so.0", "libopenblaso.so.0", "libopenblas.so.0", "openblas");
  // RTLD_LAZY without RTLD_GLOBAL, so that no other library binds to this BLAS.
  private static final Map<String, Integer> PRIVATE =
      Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, 1) : Map.of();

  private OpenBlasFiles() {}

  /** Loads the build in JavaCPP's jar, which JavaCPP unpacks with the libraries that it needs. */
  static NativeLibrary bundled() {
    String name =
        Platform.isWindows()
            ? "libopenblas.dll"
            : Platform.isMac() ? "libopenblas.0.dylib" : "libopenblas.so.0";
    return at(unpack(name));
  }

  private static String unpack(String name) {
    Loader.load(openblas_nolapack.class);
    try {
      File file =
          Loader.cacheResource(
              openblas_nolapack.class,
              "/org/bytedeco/openblas/" + Loader.getPlatform() + "/" + name);
      return Objects.requireNonNull(file, "no jar holds " + name).getPath();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Loads the build that the system's linker finds, as after {@code module load OpenBLAS}. */
  static NativeLibrary system() {
    UnsatisfiedLinkError none =
        new UnsatisfiedLinkError("the system has no libopenblas that loads");
    for (String name : SYSTEM_NAMES) {
      try {
        return at(name);
      } catch (UnsatisfiedLinkError absent) {
        none.addSuppressed(absent);
      }
    }
    throw none;
  }

  static NativeLibrary at(String file) {
    return NativeLibrary.getInstance(file, PRIVATE);
  }
}
