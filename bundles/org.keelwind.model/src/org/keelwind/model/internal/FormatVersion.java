package org.keelwind.model.internal;

import java.util.Optional;
import org.keelwind.model.KeelwindPackage;

/** The format version, which ends the model's namespace. */
final class FormatVersion {
  private static final String PREFIX = "urn:keelwind:model:";

  private FormatVersion() {}

  /** Why a file in this namespace cannot be read; empty for the current one and for plug-ins'. */
  static Optional<String> objection(String namespace) {
    if (!namespace.startsWith(PREFIX) || namespace.equals(KeelwindPackage.eNS_URI)) {
      return Optional.empty();
    }
    return Optional.of(
        "the file is in format version '%s', and this Keelwind reads version %s; open it with a newer Keelwind"
            .formatted(
                namespace.substring(PREFIX.length()),
                KeelwindPackage.eNS_URI.substring(PREFIX.length())));
  }
}
