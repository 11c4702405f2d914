package org.keelwind.physics.coupling;

/** One column of a simulation's output, under OpenFAST's name and unit where that has one. */
public record Channel(String name, String unit) {}
