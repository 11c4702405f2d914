package org.keelwind.core.engine;

/**
 * Marks an analysis that is not quick, yet follows each edit once the quick ones have ended. It
 * reports progress often, since the next edit's checks wait until it has heard that it is
 * cancelled.
 */
public interface Trailing {}
