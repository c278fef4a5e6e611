package org.graphalign.report.internal.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The shapes that tell aligners apart where colour cannot, the most distinct first. */
enum Marker {
  CIRCLE(0, 0, 1, 1),
  SQUARE(4, 45, 1.25, 1.25),
  TRIANGLE(3, 0, 1.35, 1.35),
  DIAMOND(4, 0, 1.3, 1.3),
  TRIANGLE_DOWN(3, 180, 1.35, 1.35),
  STAR(10, 0, 1.5, 0.62),
  CROSS(8, 45, 1.55, 0.5),
  TRIANGLE_LEFT(3, 270, 1.35, 1.35),
  PLUS(8, 0, 1.55, 0.5),
  TRIANGLE_RIGHT(3, 90, 1.35, 1.35),
  PENTAGON(5, 0, 1.2, 1.2),
  PROPELLER(6, 0, 1.55, 0.4);

  private static final double RADIUS = 2.1;

  private final int corners;
  private final double turn;
  private final double evenReach;
  private final double oddReach;

  /** Corners lie alternately at two distances from the centre, which makes a polygon or a star. */
  Marker(int corners, double turnInDegrees, double evenReach, double oddReach) {
    this.corners = corners;
    this.turn = Math.toRadians(turnInDegrees);
    this.evenReach = evenReach;
    this.oddReach = oddReach;
  }

  Shape at(double x, double y) {
    if (this == CIRCLE) {
      return new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
    }
    Path2D outline = new Path2D.Double();
    outline.moveTo(
        x + RADIUS * evenReach * Math.sin(turn), y - RADIUS * evenReach * Math.cos(turn));
    for (int corner = 1; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      double reach = RADIUS * (corner % 2 == 0 ? evenReach : oddReach);
      outline.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
    }
    outline.closePath();
    return outline;
  }
}
