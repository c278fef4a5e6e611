package org.graphalign.pairs.internal;

import com.google.common.base.Preconditions;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.razorvine.pickle.IObjectConstructor;
import net.razorvine.pickle.Opcodes;
import net.razorvine.pickle.PickleUtils;
import net.razorvine.pickle.Unpickler;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Python pickle of a dict, or a list of pairs, of integers or strings. The library is held
 * to plain data: the only names that it may call are those of NumPy's integers, which we answer.
 */
final class Pickle extends Unpickler {
  private static final Pattern START =
      Pattern.compile("(?s)\200[\002-\005][}\\](c\225]|\\([dl]p\\d+\r?\n|[}\\]]q[\000\001]");
  private static final String PLAIN_STEPS =
      "\200\225.(N\210\211ILKMJ\212CV\214pqr\224ghj}d)]tl\205\206\207aseuR";

  private final ByteArrayInputStream rest;

  /** NumPy's name for a type of integer, such as "i8", and its byte order. */
  private static final class IntegerType {
    private final String code;
    private boolean bigEndian;

    IntegerType(String code) {
      this.code = code;
    }
  }

  private Pickle(byte[] bytes) {
    rest = new ByteArrayInputStream(bytes);
  }

  static boolean isPickle(InputFile file) {
    return START.matcher(file.head()).lookingAt();
  }

  static List<Map.Entry<String, String>> pairs(InputFile file) throws IOException {
    String content = latin1(Limits.allBytes(file));
    // Protocol 0 is text, and may have been saved with Windows line ends.
    Pickle pickle =
        new Pickle(
            bytes(
                content.matches("(?s)\\([dl]p\\d+\r.*") ? content.replace("\r\n", "\n") : content));
    try {
      Object top = pickle.load(pickle.rest);
      return top instanceof Map<?, ?> dict
          ? dict.entrySet().stream()
              .map(pair -> Map.entry(name(pair.getKey()), name(pair.getValue())))
              .sorted(Map.Entry.comparingByKey())
              .toList()
          : items(top).stream().map(Pickle::pair).toList();
    } catch (IllegalStateException unwanted) {
      throw refusal(String.valueOf(unwanted.getMessage()));
    } catch (IOException cutOff) {
      throw new EOFException(cutOff.getMessage());
    } catch (RuntimeException | StackOverflowError damage) {
      throw refusal("is damaged, or holds other kinds of value");
    }
  }

  private static BadContentException refusal(String what) {
    return new BadContentException(
        "the pickle "
            + what
            + ". Only a dict of integers or strings is read, and nothing in it is run. Write the pairs as 'source target' lines.");
  }

  @Override
  protected Object dispatch(short step) throws IOException {
    switch (step) {
      case Opcodes.GLOBAL ->
          stack.add(function(PickleUtils.readline(input), PickleUtils.readline(input)));
      case Opcodes.STACK_GLOBAL -> {
        String name = name(stack.pop());
        stack.add(function(name(stack.pop()), name));
      }
      case Opcodes.BUILD -> setByteOrder(items(stack.pop()));
      case Opcodes.BINUNICODE,
          Opcodes.BINBYTES,
          Opcodes.BINSTRING,
          Opcodes.SHORT_BINSTRING,
          Opcodes.STRING ->
          readText(step);
      default -> {
        Preconditions.checkArgument(PLAIN_STEPS.indexOf(step) >= 0);
        return super.dispatch(step);
      }
    }
    return NO_RETURN_VALUE;
  }

  private void readText(short step) throws IOException {
    if (step != Opcodes.STRING && step != Opcodes.SHORT_BINSTRING) {
      // The library allocates whatever a length promises.
      rest.mark(Integer.BYTES);
      Preconditions.checkArgument(
          PickleUtils.bytes_to_integer(PickleUtils.readbytes(rest, Integer.BYTES))
              <= Limits.LINE_LENGTH);
      rest.reset();
    }
    super.dispatch(step);
    if (step != Opcodes.BINUNICODE && step != Opcodes.BINBYTES) {
      // Python 2's strings are bytes.
      stack.add(bytes((String) stack.pop()));
    }
  }

  private static IObjectConstructor function(String module, String name) {
    return switch (module.replace("._core", ".core") + "." + name) {
      case "collections.OrderedDict" ->
          arguments -> {
            Preconditions.checkArgument(arguments.length == 0);
            return new HashMap<>();
          };
      case "_codecs.encode" -> arguments -> bytes((String) arguments[0]);
      case "numpy.dtype" -> arguments -> new IntegerType(name(arguments[0]));
      case "numpy.core.multiarray.scalar" ->
          arguments -> integer((IntegerType) arguments[0], (byte[]) arguments[1]);
      default -> throw new IllegalStateException("asks for " + Words.quote(module + "." + name));
    };
  }

  private void setByteOrder(List<?> state) {
    ((IntegerType) stack.peek()).bigEndian = name(state.get(1)).equals(">");
  }

  private static BigInteger integer(IntegerType type, byte[] bytes) {
    Preconditions.checkState(
        type.code.matches("[iu]" + bytes.length), "holds a value that is no integer");
    byte[] ordered = bytes.clone();
    if (!type.bigEndian) {
      Bytes.reverse(ordered);
    }
    return type.code.startsWith("i") ? new BigInteger(ordered) : new BigInteger(1, ordered);
  }

  private static List<?> items(Object value) {
    return value instanceof Object[] tuple ? Arrays.asList(tuple) : (List<?>) value;
  }

  private static Map.Entry<String, String> pair(Object value) {
    Preconditions.checkState(items(value).size() == 2, "holds something other than pairs");
    return Map.entry(name(items(value).get(0)), name(items(value).get(1)));
  }

  private static String name(@Nullable Object value) {
    Preconditions.checkState(
        value instanceof byte[] || value instanceof String || value instanceof Number,
        "holds a value that is no node's name");
    return value instanceof byte[] bytes
        ? new String(bytes, StandardCharsets.UTF_8)
        : String.valueOf(value);
  }

  private static String latin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static byte[] bytes(String latin1) {
    return latin1.getBytes(StandardCharsets.ISO_8859_1);
  }
}
