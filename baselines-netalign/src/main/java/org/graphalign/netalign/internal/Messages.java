package org.graphalign.netalign.internal;

/**
 * The messages of belief propagation, under the paper's names: from each candidate, {@code y} to
 * its target's constraint and {@code z} to its source's, and {@code s} to each of its squares.
 */
final class Messages {
  private static final double LARGEST = 1e250;

  private final CandidateGraph candidates;
  private final Squares squares;
  private final double alpha;
  private final double beta;
  private final double[] y;
  private final double[] z;
  private final double[] sFromFirst;
  private final double[] sFromSecond;
  private double[] lastSupport;

  Messages(CandidateGraph candidates, Squares squares, double alpha, double beta) {
    this.candidates = candidates;
    this.squares = squares;
    this.alpha = alpha;
    this.beta = beta;
    y = new double[candidates.size()];
    z = new double[candidates.size()];
    lastSupport = new double[candidates.size()];
    sFromFirst = new double[squares.size()];
    sFromSecond = new double[squares.size()];
  }

  double[] y() {
    return y;
  }

  double[] z() {
    return z;
  }

  /**
   * Damping about doubles the messages in each round, so after some hundreds they would overflow.
   */
  boolean haveRoom() {
    return haveRoom(y) && haveRoom(z) && haveRoom(sFromFirst) && haveRoom(sFromSecond);
  }

  private static boolean haveRoom(double[] messages) {
    for (double message : messages) {
      if (Math.abs(message) > LARGEST) {
        return false;
      }
    }
    return true;
  }

  /** Makes one round, which carries over this share of the last round's beliefs. */
  void pass(double carried) {
    double[] support = supportFromSquares();
    double[] sourceRival = bestOfOthers(z, candidates.sources(), candidates.sourceCount());
    double[] targetRival = bestOfOthers(y, candidates.targets(), candidates.targetCount());
    double[] belief = new double[y.length];
    for (int e = 0; e < y.length; e++) {
      double worth = alpha * candidates.weights()[e];
      double carry = carried * (y[e] + z[e] - worth + lastSupport[e]);
      y[e] = worth - sourceRival[e] + support[e] + carry;
      z[e] = worth - targetRival[e] + support[e] + carry;
      belief[e] = worth - sourceRival[e] - targetRival[e] + support[e];
    }
    sendToSquares(belief, carried);
    lastSupport = support;
  }

  private double[] supportFromSquares() {
    double[] support = new double[y.length];
    for (int k = 0; k < sFromFirst.length; k++) {
      support[squares.firsts()[k]] += gain(sFromSecond[k]);
      support[squares.seconds()[k]] += gain(sFromFirst[k]);
    }
    return support;
  }

  private void sendToSquares(double[] belief, double carried) {
    for (int k = 0; k < sFromFirst.length; k++) {
      double first = sFromFirst[k];
      double second = sFromSecond[k];
      double carry = carried * (first + second - beta);
      sFromFirst[k] = belief[squares.firsts()[k]] - gain(second) + carry;
      sFromSecond[k] = belief[squares.seconds()[k]] - gain(first) + carry;
    }
  }

  /** What a square is worth to one of its candidates, given the other's message. */
  private double gain(double message) {
    return Math.max(0, Math.min(beta, message + beta));
  }

  /** Returns, for each candidate, the largest message of the others at its node, or 0 if more. */
  private static double[] bestOfOthers(double[] messages, int[] nodes, int nodeCount) {
    double[] best = new double[nodeCount];
    double[] second = new double[nodeCount];
    for (int e = 0; e < messages.length; e++) {
      int node = nodes[e];
      second[node] = Math.max(second[node], Math.min(best[node], messages[e]));
      best[node] = Math.max(best[node], messages[e]);
    }
    double[] others = new double[messages.length];
    for (int e = 0; e < messages.length; e++) {
      others[e] = messages[e] == best[nodes[e]] ? second[nodes[e]] : best[nodes[e]];
    }
    return others;
  }
}
