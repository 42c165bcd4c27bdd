package dev.riesz.linalg.internal.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph whose vertices and edges each stand for several of a finer one. */
record WeightedGraph(Graph graph, int[] vertexWeights, int[] edgeWeights, int total) {
  static WeightedGraph of(Graph graph) {
    int[] ones = new int[Math.max(graph.size(), graph.start()[graph.size()])];
    Arrays.fill(ones, 1);
    return new WeightedGraph(graph, ones, ones, graph.size());
  }

  /** Merges pairs along heavy edges, and notes in {@code coarse} where each vertex went. */
  WeightedGraph coarsen(int[] coarse, SplittableRandom random) {
    int n = graph.size();
    int[] start = graph.start();
    int[] neighbours = graph.neighbours();
    int[] mate = match(random);
    int size = 0;
    for (int v = 0; v < n; v++) {
      if (mate[v] >= v) {
        coarse[v] = size;
        coarse[mate[v]] = size++;
      }
    }
    int[] newStart = new int[size + 1];
    int[] newNeighbours = new int[start[n]];
    int[] newEdges = new int[start[n]];
    int[] newVertices = new int[size];
    int[] slot = new int[size];
    Arrays.fill(slot, -1);
    int count = 0;
    for (int v = 0; v < n; v++) {
      if (mate[v] < v) {
        continue;
      }
      int merged = coarse[v];
      for (int member = v; member >= 0; member = member == mate[v] ? -1 : mate[v]) {
        newVertices[merged] += vertexWeights[member];
        for (int p = start[member]; p < start[member + 1]; p++) {
          int other = coarse[neighbours[p]];
          if (other != merged) {
            if (slot[other] < newStart[merged]) {
              slot[other] = count;
              newNeighbours[count++] = other;
            }
            newEdges[slot[other]] += edgeWeights[p];
          }
        }
      }
      newStart[merged + 1] = count;
    }
    return new WeightedGraph(new Graph(newStart, newNeighbours), newVertices, newEdges, total);
  }

  private int[] match(SplittableRandom random) {
    int n = graph.size();
    int[] visit = new int[n];
    for (int i = 0; i < n; i++) {
      // Shuffled only within short stretches, which keeps the memory accesses close together.
      int j = i - random.nextInt(i % 256 + 1);
      visit[i] = visit[j];
      visit[j] = i;
    }
    int heaviest = Math.max(2, total / 20);
    int[] mate = new int[n];
    Arrays.fill(mate, -1);
    for (int v : visit) {
      if (mate[v] >= 0) {
        continue;
      }
      int best = v;
      double bestRating = 0;
      for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
        int other = graph.neighbours()[p];
        if (mate[other] < 0 && vertexWeights[v] + vertexWeights[other] <= heaviest) {
          double rating = (double) edgeWeights[p] * edgeWeights[p] / vertexWeights[other];
          if (rating > bestRating) {
            best = other;
            bestRating = rating;
          }
        }
      }
      mate[v] = best;
      mate[best] = v;
    }
    return mate;
  }
}
