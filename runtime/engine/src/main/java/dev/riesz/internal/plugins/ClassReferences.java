package dev.riesz.internal.plugins;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds a missing dependency when a plugin loads. The JVM alone would find it at the first call
 * that needs it, which may be deep into training.
 */
final class ClassReferences {
  private static final int UTF8 = 1;
  private static final int CLASS = 7;

  private ClassReferences() {}

  /**
   * Loads every class that a plugin's code names, or throws the JVM's {@link LinkageError}. Only
   * the plugin's own package is followed, since libraries may name optional dependencies.
   */
  static void resolve(Class<?> plugin) {
    Set<String> seen = new HashSet<>(Set.of(plugin.getName()));
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(plugin));
    while (!pending.isEmpty()) {
      for (String name : namedBy(pending.pop())) {
        if (!name.startsWith("[") && !name.startsWith("java.") && seen.add(name)) {
          Class<?> type = load(name, plugin.getClassLoader());
          if (type.getPackageName().equals(plugin.getPackageName())) {
            pending.push(type);
          }
        }
      }
    }
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      NoClassDefFoundError error = new NoClassDefFoundError(name);
      error.initCause(e);
      throw error;
    }
  }

  private static List<String> namedBy(Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream bytes = type.getResourceAsStream(file)) {
      return bytes == null
          ? List.of()
          : membersOwners(new DataInputStream(new BufferedInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The owners of the fields and methods in a constant pool (JVM specification, section 4.4). A
   * class that is only mentioned, such as an annotation's, need not be present.
   */
  private static List<String> membersOwners(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    int count = in.readUnsignedShort();
    String[] texts = new String[count];
    int[] classNames = new int[count];
    Set<Integer> owners = new LinkedHashSet<>();
    int entry = 1;
    while (entry < count) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case UTF8 -> texts[entry] = in.readUTF();
        case CLASS -> classNames[entry] = in.readUnsignedShort();
        case 9, 10, 11 -> owners.add(in.readInt() >>> 16); // fields and methods
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> { // a long or a double takes two entries
          in.skipNBytes(8);
          entry++;
        }
        default -> {
          return List.of(); // a format that only a newer JVM knows
        }
      }
      entry++;
    }
    return owners.stream().map(owner -> texts[classNames[owner]].replace('/', '.')).toList();
  }
}
