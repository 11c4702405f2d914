package org.keelwind.blades.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.keelwind.model.Series;

/**
 * A genetic search for the least cost over genes from 0 to 1. Each member is crossed with a mutant
 * made from an elite and the difference of two others, and the better of parent and child lives on.
 * The same seed gives the same answer.
 */
public final class Genetic {
  private static final double CROSSOVER = 0.9;
  private static final double ELITE_SHARE = 0.2;
  private static final double LEAST_STEP = 0.4;
  private static final double MOST_STEP = 0.9;

  /** A candidate; its cost is infinite if it has none. */
  public record Member(Series genes, double cost) {}

  private final ToDoubleFunction<double[]> cost;
  private final Random random;
  private final List<Member> members = new ArrayList<>();

  /** Begins with one given member, and random others. */
  public Genetic(ToDoubleFunction<double[]> cost, double[] first, int size, long seed) {
    this.cost = cost;
    random = new Random(seed);
    members.add(member(first));
    while (members.size() < size) {
      members.add(member(DoubleStream.generate(random::nextDouble).limit(first.length).toArray()));
    }
    members.sort(Comparator.comparingDouble(Member::cost));
  }

  public Member best() {
    return members.get(0);
  }

  /** One generation, which evaluates as many candidates as there are members. */
  public void breed() {
    List<Member> parents = List.copyOf(members);
    for (int i = 0; i < parents.size(); i++) {
      Member child = member(child(parents.get(i).genes, parents));
      if (child.cost <= parents.get(i).cost) {
        members.set(i, child);
      }
    }
    members.sort(Comparator.comparingDouble(Member::cost));
  }

  private double[] child(Series parent, List<Member> parents) {
    Series elite = parents.get(random.nextInt((int) Math.ceil(ELITE_SHARE * parents.size()))).genes;
    Series one = parents.get(random.nextInt(parents.size())).genes;
    Series other = parents.get(random.nextInt(parents.size())).genes;
    double step = LEAST_STEP + (MOST_STEP - LEAST_STEP) * random.nextDouble();
    double[] genes = parent.toArray();
    for (int g = 0; g < genes.length; g++) {
      if (random.nextDouble() < CROSSOVER) {
        double mutant = genes[g] + step * (elite.get(g) - genes[g] + one.get(g) - other.get(g));
        genes[g] = mutant < 0 ? genes[g] / 2 : mutant > 1 ? (genes[g] + 1) / 2 : mutant;
      }
    }
    return genes;
  }

  private Member member(double[] genes) {
    double found = cost.applyAsDouble(genes);
    return new Member(Series.of(genes), Double.isNaN(found) ? Double.POSITIVE_INFINITY : found);
  }
}
