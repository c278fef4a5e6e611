package org.graphalign.cascade.internal.model.link;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Kinds;

/**
 * Which types and directions of one graph answer to which of the other: how much more often than by
 * chance two patterns meet in a conserved link. A pattern that was seldom seen borrows from its
 * channels, and a channel from the belief in equal names.
 */
final class TypeAgreement implements LinkTerm {
  /** How far equal names and directions are believed at first, and as firmly as how many slots. */
  private static final double BELIEF = 0.8;

  private static final double BELIEF_FIRMNESS = 20;

  /** What is borrowed counts as so many slots. */
  private static final double CHANNEL_FIRMNESS = 4;

  private static final double PATTERN_FIRMNESS = 40;

  private final Kinds source;
  private final Kinds target;
  private final float[][] byChannel;
  private final float[][] byPattern;

  TypeAgreement(
      Kinds source, Kinds target, double[] sourceShares, double[] targetShares, Census census) {
    this.source = source;
    this.target = target;
    double[] ours = byPattern(source, sourceShares);
    double[] theirs = byPattern(target, targetShares);
    double[] ourChannels = byChannel(source, ours);
    double[] theirChannels = byChannel(target, theirs);
    double[] ourKept = byPattern(source, census.sourceKept);
    double[] theirKept = byPattern(target, census.targetKept);

    byChannel = believed(ourChannels, theirChannels, census);
    Blend channels =
        new Blend(
            ourChannels,
            theirChannels,
            byChannel(source, ourKept),
            byChannel(target, theirKept),
            CHANNEL_FIRMNESS);
    channels.fade(byChannel);
    for (Census.Meeting meeting : census.meetings) {
      int[] rows = source.channels[source.patterns[meeting.source()]];
      int[] columns = target.channels[target.patterns[meeting.target()]];
      for (int row : rows) {
        for (int column : columns) {
          channels.add(byChannel, row, column, meeting.count() / (rows.length * columns.length));
        }
      }
    }

    byPattern = new float[ours.length][];
    PatternSums sums = new PatternSums(target);
    Arrays.setAll(byPattern, pattern -> sums.of(source.channels[pattern], byChannel));
    Blend patterns = new Blend(ours, theirs, ourKept, theirKept, PATTERN_FIRMNESS);
    patterns.fade(byPattern);
    for (Census.Meeting meeting : census.meetings) {
      patterns.add(
          byPattern,
          source.patterns[meeting.source()],
          target.patterns[meeting.target()],
          meeting.count());
    }
  }

  private static double[] byPattern(Kinds kinds, double[] byKind) {
    double[] sums = new double[kinds.channels.length];
    IntStream.range(0, byKind.length).forEach(kind -> sums[kinds.patterns[kind]] += byKind[kind]);
    return sums;
  }

  private static double[] byChannel(Kinds kinds, double[] byPattern) {
    double[] sums = new double[kinds.channelCount()];
    for (int pattern = 0; pattern < byPattern.length; pattern++) {
      for (int channel : kinds.channels[pattern]) {
        sums[channel] += byPattern[pattern] / kinds.channels[pattern].length;
      }
    }
    return sums;
  }

  /** Believes equal names as far as the conserved links bear them out beyond chance. */
  private float[][] believed(double[] ours, double[] theirs, Census census) {
    Map<String, Integer> byName = new HashMap<>();
    IntStream.range(0, theirs.length)
        .filter(channel -> theirs[channel] > 0)
        .forEach(channel -> byName.put(target.channelName(channel), channel));
    int[] namesakes = new int[ours.length];
    Arrays.setAll(
        namesakes,
        channel -> ours[channel] > 0 ? byName.getOrDefault(source.channelName(channel), -1) : -1);
    double named = 0;
    double chance = 0;
    for (int channel = 0; channel < ours.length; channel++) {
      named += namesakes[channel] < 0 ? 0 : ours[channel];
      chance += namesakes[channel] < 0 ? 0 : ours[channel] * theirs[namesakes[channel]];
    }
    double same = 0;
    for (Census.Meeting meeting : census.meetings) {
      int[] rows = source.channels[source.patterns[meeting.source()]];
      int[] columns = target.channels[target.patterns[meeting.target()]];
      long shared =
          Arrays.stream(rows)
              .filter(row -> Arrays.binarySearch(columns, namesakes[row]) >= 0)
              .count();
      same += meeting.count() * shared / Math.sqrt((double) rows.length * columns.length);
    }
    double kept = census.kept();
    double belief =
        Math.max(
            0,
            Math.min(
                BELIEF,
                (same - kept * chance + BELIEF * BELIEF_FIRMNESS)
                    / (kept * (named - chance) + BELIEF_FIRMNESS)));
    float[] spare = new float[theirs.length];
    Arrays.fill(spare, 1);
    Arrays.stream(namesakes)
        .filter(channel -> channel >= 0)
        .forEach(channel -> spare[channel] = (float) (1 - belief));
    float[][] ratios = new float[ours.length][];
    for (int channel = 0; channel < ours.length; channel++) {
      ratios[channel] = spare.clone();
      if (namesakes[channel] >= 0) {
        Arrays.fill(ratios[channel], (float) (1 - belief));
        ratios[channel][namesakes[channel]] +=
            (float) (belief / Math.sqrt(ours[channel] * theirs[namesakes[channel]]));
      }
    }
    return ratios;
  }

  /**
   * Returns, by target pattern, how much likelier than by chance it is to meet a source pattern.
   */
  float[] ofPattern(int sourcePattern) {
    return byPattern[sourcePattern];
  }

  @Override
  public void weigh(int sourceKind, float[] ratios) {
    float[] own = ofPattern(source.patterns[sourceKind]);
    for (int other = 0; other < ratios.length; other++) {
      ratios[other] *= own[target.patterns[other]];
    }
  }

  float ofChannels(int sourceChannel, int targetChannel) {
    return byChannel[sourceChannel][targetChannel];
  }

  /** Moves a table of ratios from what was believed to what was counted, as the counts grow. */
  private static final class Blend {
    private final float[] rowFades;
    private final float[] columnFades;
    private final double[] ours;
    private final double[] theirs;
    private final double firmness;

    Blend(
        double[] ours, double[] theirs, double[] ourCounts, double[] theirCounts, double firmness) {
      this.ours = ours;
      this.theirs = theirs;
      this.firmness = firmness;
      rowFades = fades(ourCounts, firmness);
      columnFades = fades(theirCounts, firmness);
    }

    private static float[] fades(double[] counts, double firmness) {
      float[] fades = new float[counts.length];
      for (int at = 0; at < counts.length; at++) {
        fades[at] = (float) Math.sqrt(firmness / (counts[at] + firmness));
      }
      return fades;
    }

    void fade(float[][] ratios) {
      for (int row = 0; row < ratios.length; row++) {
        float[] values = ratios[row];
        float own = rowFades[row];
        for (int column = 0; column < values.length; column++) {
          values[column] *= own * columnFades[column];
        }
      }
    }

    void add(float[][] ratios, int row, int column, double count) {
      ratios[row][column] +=
          (float)
              (count
                  * rowFades[row]
                  * columnFades[column]
                  / firmness
                  / Math.sqrt(ours[row] * theirs[column]));
    }
  }
}
