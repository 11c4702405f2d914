package org.keelwind.cli.format;

/** How the tool names itself. A test holds the version to the build's. */
public final class Product {
  public static final String NAME = "Keelwind";
  public static final String VERSION = "0.1.0";

  private Product() {}
}
