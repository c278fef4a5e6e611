package org.graphalign.api.internal.loader;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphalign.api.internal.loader.ConstantPool.Member;

/**
 * The types and members of the API that some class files refer to. The JVM links lazily, so without
 * this check a plugin built for a newer API would fail only when it reached the missing call.
 */
final class ApiUse {
  static final String PACKAGE = "org/graphalign/api/";

  private final Set<String> types = new LinkedHashSet<>();
  private final Set<Member> members = new LinkedHashSet<>();

  void addType(String name) {
    types.add(name);
  }

  void addClassFile(byte[] content) throws IOException {
    ConstantPool pool = new ConstantPool(content);
    pool.classes().stream().filter(ApiUse::isApi).forEach(name -> addType(name.replace('/', '.')));
    pool.members().stream().filter(member -> isApi(member.owner())).forEach(members::add);
  }

  // The contract tests load only beside JUnit.
  private static boolean isApi(String name) {
    return name.startsWith(PACKAGE) && !name.startsWith(PACKAGE + "contract/");
  }

  /** Tells whether JGraphT's objects pass between the classes and the API. */
  boolean exchangesJGraphT() {
    return members.stream().anyMatch(member -> member.descriptor().contains("Lorg/jgrapht/"));
  }

  /** Names a type or member that this version of the API lacks. */
  Optional<String> firstMissing() {
    Map<String, Class<?>> loaded = new HashMap<>();
    for (String name : types) {
      try {
        loaded.put(
            name.replace('.', '/'), Class.forName(name, false, ApiUse.class.getClassLoader()));
      } catch (ClassNotFoundException absent) {
        return Optional.of(name);
      }
    }
    return members.stream()
        .filter(member -> !has(Objects.requireNonNull(loaded.get(member.owner())), member))
        .map(member -> member.owner().replace('/', '.') + "." + member.name())
        .findFirst();
  }

  private static boolean has(Class<?> type, Member member) {
    return declares(type, member)
        || Stream.concat(
                Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
                Stream.of(type.getInterfaces()))
            .anyMatch(parent -> has(parent, member));
  }

  private static boolean declares(Class<?> type, Member member) {
    Stream<String> descriptors;
    if (member.name().equals("<init>")) {
      descriptors =
          Stream.of(type.getDeclaredConstructors())
              .map(constructor -> describe(void.class, constructor.getParameterTypes()));
    } else if (member.descriptor().startsWith("(")) {
      descriptors =
          Stream.of(type.getDeclaredMethods())
              .filter(method -> method.getName().equals(member.name()))
              .map(method -> describe(method.getReturnType(), method.getParameterTypes()));
    } else {
      descriptors =
          Stream.of(type.getDeclaredFields())
              .filter(field -> field.getName().equals(member.name()))
              .map(field -> field.getType().descriptorString());
    }
    return descriptors.anyMatch(member.descriptor()::equals);
  }

  private static String describe(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }
}
