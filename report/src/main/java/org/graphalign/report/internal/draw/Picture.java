package org.graphalign.report.internal.draw;

import java.util.function.Consumer;

/**
 * Something that can be drawn, with its size in points.
 *
 * @param description what it shows, for those who cannot see it
 */
public record Picture(String description, double width, double height, Consumer<Canvas> painter) {}
