package org.keelwind.core.design;

/** The state of lines and cable. */
public enum Fouling {
  CLEAN,
  /** With the site's marine growth. */
  GROWN
}
