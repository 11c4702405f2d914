package org.keelwind.physics.line;

/**
 * A point of a line.
 *
 * @param x the horizontal distance from end A, in m
 * @param z the height over end A, in m
 * @param tension in N
 * @param curvature of the stretched line, in 1/m; infinite where a slack line folds
 */
public record LinePoint(double x, double z, double tension, double curvature) {}
