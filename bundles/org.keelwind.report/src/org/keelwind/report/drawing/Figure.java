package org.keelwind.report.drawing;

import java.util.List;

/**
 * A finished drawing.
 *
 * @param svg one element, whose classes the report's style sheet colours; nothing if there was
 *     nothing to draw
 * @param omissions what could not be drawn, and why
 */
public record Figure(String title, String svg, List<String> omissions) {}
