package org.keelwind.acceptance;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a type promises, as lines of which a compatible change takes none away. */
final class JavaApi {
  private JavaApi() {}

  /**
   * For a type that plug-ins implement, one line names all that they must, so none can be added.
   */
  static Set<String> promises(Class<?> type, boolean plugInsImplement) {
    Set<String> lines = new TreeSet<>();
    lines.add(type.isInterface() ? "interface" : "class");
    if (!type.isInterface() && !type.isEnum() && !Modifier.isFinal(type.getModifiers())) {
      lines.add(Modifier.isAbstract(type.getModifiers()) ? "can be extended" : "is open");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add("is a " + parent.getTypeName()));
    visible(type.getDeclaredFields())
        .filter(field -> !isModelNumber(field))
        .forEach(
            field ->
                lines.add(
                    access(field) + field.getName() + ": " + field.getGenericType().getTypeName()));
    visible(type.getDeclaredConstructors()).forEach(maker -> lines.add(signature("new", maker)));
    visible(type.getDeclaredMethods())
        .forEach(
            method ->
                lines.add(
                    signature(method.getName(), method)
                        + ": "
                        + method.getGenericReturnType().getTypeName()));
    if (plugInsImplement) {
      lines.add("asks only for " + abstractMethods(type));
    }
    return lines.stream()
        .map(line -> shortened(type.getName() + " " + line))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** EMF numbers classes and features anew whenever the model grows. */
  private static boolean isModelNumber(Field field) {
    return field.getType() == int.class
        && field.getDeclaringClass().getSimpleName().equals("KeelwindPackage");
  }

  private static Set<String> abstractMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map((Method method) -> signature(method.getName(), method))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static <T extends Member> Stream<T> visible(T[] members) {
    return Stream.of(members)
        .filter(member -> !member.isSynthetic())
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
  }

  private static String access(Member member) {
    int kept = Modifier.PROTECTED | Modifier.STATIC;
    if (member instanceof Method && !Modifier.isFinal(member.getDeclaringClass().getModifiers())) {
      kept |= Modifier.FINAL;
    }
    return (Modifier.toString(member.getModifiers() & kept) + " ").stripLeading();
  }

  private static String signature(String name, Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "%s%s(%s)%s"
        .formatted(
            access(member),
            name,
            names(member.getGenericParameterTypes()),
            thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String shortened(String line) {
    return line.replaceAll("org\\.keelwind\\.|java\\.(lang|util)\\.|org\\.eclipse\\.emf\\.", "");
  }
}
