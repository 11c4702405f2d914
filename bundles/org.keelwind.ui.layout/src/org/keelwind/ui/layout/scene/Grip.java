package org.keelwind.ui.layout.scene;

import java.util.function.BiConsumer;

/**
 * How an item is dragged.
 *
 * @param at the spot that snaps
 * @param move adds the changes for a shift, counted from the model as it is
 */
public record Grip(Spot at, BiConsumer<Spot, Changes> move) {}
