package org.keelwind.physics.mooring;

import java.util.List;
import java.util.stream.IntStream;

/** Finds the loose tails of a branch, such as what hangs from a fairlead when its line parts. */
final class Tails {
  private Tails() {}

  /** For each free node, the number of the node from which its tail hangs, or else its own. */
  static List<Integer> roots(List<Node.Free> free, List<Branch.Link> links) {
    int[] parents = IntStream.range(0, free.size()).toArray();
    boolean peeled = true;
    while (peeled) {
      peeled = false;
      for (int node = 0; node < parents.length; node++) {
        if (parents[node] == node && free.get(node).force().horizontalLength() == 0) {
          parents[node] = onlyNeighbour(node, parents, links);
          peeled |= parents[node] != node;
        }
      }
    }
    return IntStream.range(0, parents.length).mapToObj(node -> root(node, parents)).toList();
  }

  /** The one node joined to this one that is not yet part of a tail, or else this one. */
  private static int onlyNeighbour(int node, int[] parents, List<Branch.Link> links) {
    int[] neighbours =
        links.stream()
            .filter(link -> link.a() == node || link.b() == node)
            .mapToInt(link -> link.a() + link.b() - node)
            .filter(other -> other >= parents.length || parents[other] == other)
            .distinct()
            .toArray();
    return neighbours.length == 1 ? neighbours[0] : node;
  }

  private static int root(int node, int[] parents) {
    int root = node;
    while (root < parents.length && parents[root] != root) {
      root = parents[root];
    }
    return root;
  }
}
