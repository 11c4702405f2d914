package org.keelwind.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The source tree that the tests run in. */
public final class Checkout {
  private Checkout() {}

  /** A file or folder of the project, such as {@code examples/oc4}. */
  public static Path path(String relative) {
    for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve("targetplatform/keelwind.target"))) {
        return folder.resolve(relative).normalize();
      }
    }
    throw new IllegalStateException("Tests must run inside the Keelwind source tree");
  }
}
