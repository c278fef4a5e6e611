package org.graphalign.pairs.internal;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;

/**
 * Reads a Python pickle of a dict, or a list of pairs, of integers or strings, in protocols 0 to 5.
 * Written by hand so that it stays data: a name in the pickle is only ever compared with the few
 * that NumPy's integers are stored under.
 */
final class Pickle {
  private static final Pattern START =
      Pattern.compile("(?s)\200[\002-\005][}\\](c\225]|\\([dl]p\\d+\r?\n|[}\\]]q[\000\001]");
  private static final Pattern KNOWN_GLOBAL =
      Pattern.compile(
          "numpy\\._?core\\.multiarray scalar|numpy dtype|_codecs encode|collections OrderedDict");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U(000\\p{XDigit}{5})|([\\\\'\"nrt]))");
  private static final Object OTHER = new Object();

  private record Global(String name) {}

  private record Bytes(String latin1) {}

  private record Sequence(List<Object> items) {}

  private record Dict(List<Object> keysAndValues) {}

  private static final class NumberType {
    private final String code;
    private boolean bigEndian;

    NumberType(String code) {
      this.code = code;
    }
  }

  private final DataInputStream in;
  private final List<Object> stack = new ArrayList<>();
  private final Deque<Integer> marks = new ArrayDeque<>();
  private final Map<Long, Object> memo = new HashMap<>();

  private Pickle(InputStream in) {
    this.in = new DataInputStream(in);
  }

  static boolean isPickle(InputFile file) {
    return START.matcher(file.head()).lookingAt();
  }

  static List<Map.Entry<String, String>> pairs(InputFile file) throws IOException {
    Object top = new Pickle(file.bytes()).load();
    List<Object> flat = new ArrayList<>();
    if (top instanceof Dict dict) {
      flat.addAll(dict.keysAndValues());
    } else {
      for (Object pair : items(top, -1)) {
        flat.addAll(items(pair, 2));
      }
    }
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int at = 0; at + 1 < flat.size(); at += 2) {
      pairs.add(Map.entry(name(flat.get(at)), name(flat.get(at + 1))));
    }
    return pairs;
  }

  private static BadContentException refusal(String what) {
    return new BadContentException(
        "the pickle "
            + what
            + ". Only a dict of integers or strings is read, and nothing in it is run. Write the pairs as 'source target' lines.");
  }

  private static List<Object> items(Object value, int count) throws BadContentException {
    if (value instanceof Sequence sequence && (count < 0 || sequence.items().size() == count)) {
      return sequence.items();
    }
    throw refusal("holds something other than pairs");
  }

  private static String name(Object value) throws BadContentException {
    if (value instanceof Bytes bytes) {
      return new String(
          bytes.latin1().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    } else if (value instanceof String text) {
      return text;
    }
    throw refusal("holds a value that is no node's name");
  }

  // Integers are kept as their decimal text, which is all that a name needs.
  private Object load() throws IOException {
    for (int code = in.readUnsignedByte(); code != '.'; code = in.readUnsignedByte()) {
      switch (code) {
        case 0x80 -> unsigned(1);
        case 0x95 -> unsigned(8);
        case '(' -> marks.push(stack.size());
        case 'N', 0x88, 0x89 -> stack.add(OTHER);
        case 'I', 'L' -> stack.add(line().replace("L", ""));
        case 'K' -> stack.add(String.valueOf(unsigned(1)));
        case 'M' -> stack.add(String.valueOf(unsigned(2)));
        case 'J' -> stack.add(integer(bytes(4), true, false));
        case 0x8a -> stack.add(integer(bytes(unsigned(1)), true, false));
        case 'S' -> stack.add(new Bytes(unescape(line().replaceAll("^['\"]|['\"]$", ""))));
        case 'U', 'C' -> stack.add(bytes(unsigned(1)));
        case 'T', 'B' -> stack.add(bytes(unsigned(4)));
        case 'V' -> stack.add(unescape(line()));
        case 0x8c -> stack.add(name(bytes(unsigned(1))));
        case 'X' -> stack.add(name(bytes(unsigned(4))));
        case 'p' -> memo.put(index(line()), top());
        case 'q' -> memo.put(unsigned(1), top());
        case 'r' -> memo.put(unsigned(4), top());
        case 0x94 -> memo.put((long) memo.size(), top());
        case 'g' -> recall(index(line()));
        case 'h' -> recall(unsigned(1));
        case 'j' -> recall(unsigned(4));
        case '}' -> stack.add(new Dict(new ArrayList<>()));
        case 'd' -> stack.add(new Dict(sinceMark()));
        case ')', ']' -> stack.add(new Sequence(new ArrayList<>()));
        case 't', 'l' -> stack.add(new Sequence(sinceMark()));
        case 0x85, 0x86, 0x87 -> stack.add(new Sequence(pop(code - 0x84)));
        case 'a' -> extend(pop(1));
        case 's' -> extend(pop(2));
        case 'e', 'u' -> extend(sinceMark());
        case 'c' -> stack.add(global(line(), line()));
        case 0x93 -> stack.add(global(pop(2)));
        case 'R' -> stack.add(construct(pop(2)));
        case 'b' -> setState(pop(1).get(0));
        default -> throw refusal("is damaged, or holds other kinds of value");
      }
    }
    return top();
  }

  private Object top() throws BadContentException {
    if (stack.isEmpty()) {
      throw refusal("is damaged");
    }
    return stack.get(stack.size() - 1);
  }

  private List<Object> pop(int count) throws BadContentException {
    if (count < 0 || count > stack.size()) {
      throw refusal("is damaged");
    }
    List<Object> view = stack.subList(stack.size() - count, stack.size());
    List<Object> popped = new ArrayList<>(view);
    view.clear();
    return popped;
  }

  private List<Object> sinceMark() throws BadContentException {
    return pop(marks.isEmpty() ? -1 : stack.size() - marks.pop());
  }

  private void extend(List<Object> values) throws BadContentException {
    (top() instanceof Dict dict ? dict.keysAndValues() : items(top(), -1)).addAll(values);
  }

  private void recall(long index) throws BadContentException {
    Object value = memo.get(index);
    if (value == null) {
      throw refusal("is damaged");
    }
    stack.add(value);
  }

  private static long index(String text) throws BadContentException {
    if (!text.matches("\\d{1,10}")) {
      throw refusal("is damaged");
    }
    return Long.parseLong(text);
  }

  private static Global global(List<Object> parts) throws BadContentException {
    return global(name(parts.get(0)), name(parts.get(1)));
  }

  private static Global global(String module, String name) throws BadContentException {
    if (!KNOWN_GLOBAL.matcher(module + " " + name).matches()) {
      throw refusal("asks for " + Words.quote(module + "." + name));
    }
    return new Global(name);
  }

  private static Object construct(List<Object> call) throws BadContentException {
    List<Object> arguments = items(call.get(1), -1);
    String function = call.get(0) instanceof Global global ? global.name() : "";
    if (function.equals("OrderedDict") && arguments.isEmpty()) {
      return new Dict(new ArrayList<>());
    } else if (function.equals("dtype") && !arguments.isEmpty()) {
      return new NumberType(name(arguments.get(0)));
    } else if (function.equals("encode")
        && !arguments.isEmpty()
        && arguments.get(0) instanceof String text) {
      return new Bytes(text);
    } else if (function.equals("scalar")
        && arguments.size() == 2
        && arguments.get(0) instanceof NumberType type
        && arguments.get(1) instanceof Bytes bytes
        && type.code.matches("[iu][1248]")
        && bytes.latin1().length() == type.code.charAt(1) - '0') {
      return integer(bytes, type.code.startsWith("i"), type.bigEndian);
    }
    throw refusal("holds a value that is no integer");
  }

  private void setState(Object state) throws BadContentException {
    if (top() instanceof NumberType type && items(state, -1).size() > 1) {
      type.bigEndian = name(items(state, -1).get(1)).equals(">");
    }
  }

  private static String integer(Bytes bytes, boolean signed, boolean bigEndian) {
    String ordered =
        bigEndian ? bytes.latin1() : new StringBuilder(bytes.latin1()).reverse().toString();
    return new BigInteger(
            ((signed && !ordered.isEmpty() ? "" : "\0") + ordered)
                .getBytes(StandardCharsets.ISO_8859_1))
        .toString();
  }

  private long unsigned(int width) throws IOException {
    long value = 0;
    for (int at = 0; at < width; at++) {
      value |= (long) in.readUnsignedByte() << (Byte.SIZE * at);
    }
    return value;
  }

  private Bytes bytes(long count) throws IOException {
    if (count > Limits.LINE_LENGTH) {
      throw refusal("is damaged");
    }
    byte[] bytes = in.readNBytes((int) count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return new Bytes(new String(bytes, StandardCharsets.ISO_8859_1));
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
      if (line.length() == Limits.LINE_LENGTH) {
        throw refusal("is damaged");
      }
      line.append((char) next);
    }
    // A pickle of protocol 0 may have been saved with Windows line ends.
    return line.substring(
        0, line.length() - (!line.isEmpty() && line.charAt(line.length() - 1) == '\r' ? 1 : 0));
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(4) != null
                        ? escape.group().translateEscapes()
                        : Character.toString(Integer.parseInt(escape.group().substring(2), 16))));
  }
}
