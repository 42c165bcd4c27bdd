package dev.riesz.surrogates.internal.tribuo;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Loads a copy of libsvm for us alone. It prints to standard output unless a static field says
 * otherwise, and setting that field in a shared copy would silence the host's own use of it.
 */
final class PrivateLibsvm extends ClassLoader {
  private static final String ENTRY = PrivateLibsvm.class.getPackageName() + ".TribuoMachine";
  private static final List<String> COPIED =
      List.of("libsvm.", "org.tribuo.common.libsvm.", "org.tribuo.regression.libsvm.", ENTRY);

  static final SvrLearner.Machine MACHINE = new PrivateLibsvm().machine();

  private PrivateLibsvm() {
    super("riesz-libsvm", PrivateLibsvm.class.getClassLoader());
  }

  private SvrLearner.Machine machine() {
    try {
      return loadClass(ENTRY).asSubclass(SvrLearner.Machine.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Tribuo's libsvm module is missing from the class path.", e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (COPIED.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
