package org.keelwind.core.engine;

/**
 * Marks a type of shared value that {@link LiveChecks} keeps from one edit to the next, until an
 * attribute changes that was read to compute it. The type promises three things:
 *
 * <ul>
 *   <li>Its key holds every figure that the computation is handed, as opposed to reads itself.
 *   <li>What it reads from the model later on, it remembers only in a {@link Lazy}.
 *   <li>It reads no file but those that the model names.
 * </ul>
 *
 * <p>A value is not kept if it used another analysis's result or a shared value that lacks the
 * mark.
 */
public interface Lasting {}
