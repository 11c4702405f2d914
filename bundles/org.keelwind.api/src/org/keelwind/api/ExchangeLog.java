package org.keelwind.api;

/** Tells the user where an import or export is not the whole truth. Keelwind implements it. */
public interface ExchangeLog {
  /** Something in the source that has no place in the target. */
  void dropped(String what);

  /** Something in the target that the source does not say. */
  void assumed(String what);
}
