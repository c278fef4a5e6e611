package org.graphalign.api.internal.loader;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The names that a class file refers to (Java Virtual Machine Specification, section 4.4). It is
 * read by hand because a bytecode library refuses class files newer than itself, and would become a
 * dependency of every plugin.
 */
final class ConstantPool {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int NAME_AND_TYPE = 12;

  private final int[] tags;
  private final int[] firsts;
  private final int[] seconds;
  private final String[] texts;

  /** A field, method or constructor, in the class file's spelling. */
  record Member(String owner, String name, String descriptor) {}

  ConstantPool(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    if (classFile.length < 10 || in.readInt() != MAGIC) {
      throw damaged();
    }
    in.skipNBytes(4);
    int count = in.readUnsignedShort();
    tags = new int[count];
    firsts = new int[count];
    seconds = new int[count];
    texts = new String[count];
    int slot = 1;
    try {
      while (slot < count) {
        slot += readEntry(in, slot);
      }
    } catch (java.io.EOFException cutShort) {
      throw damaged();
    }
  }

  /** Returns how many slots the entry takes. */
  private int readEntry(DataInputStream in, int slot) throws IOException {
    tags[slot] = in.readUnsignedByte();
    switch (tags[slot]) {
      case UTF8 -> texts[slot] = in.readUTF();
      case CLASS -> firsts[slot] = in.readUnsignedShort();
      case FIELD, METHOD, INTERFACE_METHOD, NAME_AND_TYPE -> {
        firsts[slot] = in.readUnsignedShort();
        seconds[slot] = in.readUnsignedShort();
      }
      case 8, 16, 19, 20 -> in.skipNBytes(2);
      case 15 -> in.skipNBytes(3);
      case 3, 4, 17, 18 -> in.skipNBytes(4);
      case 5, 6 -> {
        in.skipNBytes(8);
        return 2;
      }
      default -> throw damaged();
    }
    return 1;
  }

  List<String> classes() throws IOException {
    List<String> names = new ArrayList<>();
    for (int slot = 1; slot < tags.length; slot++) {
      if (tags[slot] == CLASS) {
        names.add(text(firsts[slot]));
      }
    }
    return names;
  }

  List<Member> members() throws IOException {
    List<Member> members = new ArrayList<>();
    for (int slot = 1; slot < tags.length; slot++) {
      if (tags[slot] == FIELD || tags[slot] == METHOD || tags[slot] == INTERFACE_METHOD) {
        int owner = checked(firsts[slot], CLASS);
        int signature = checked(seconds[slot], NAME_AND_TYPE);
        members.add(
            new Member(text(firsts[owner]), text(firsts[signature]), text(seconds[signature])));
      }
    }
    return members;
  }

  private String text(int slot) throws IOException {
    return texts[checked(slot, UTF8)];
  }

  private int checked(int slot, int tag) throws IOException {
    if (slot >= tags.length || tags[slot] != tag) {
      throw damaged();
    }
    return slot;
  }

  private static IOException damaged() {
    return new IOException("a class file is damaged");
  }
}
