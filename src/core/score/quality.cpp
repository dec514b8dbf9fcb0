#include "core/score/quality.h"

#include <cmath>

#include "core/graph/subgraph.h"

namespace ppimod {
namespace {

double quality_of(const Graph& graph, Quality quality, Worker& worker) {
  if (quality == Quality::kClustering) return mean_clustering(graph, worker);
  if (quality == Quality::kDensity) return density(graph);
  return density(graph) * std::sqrt(graph.node_count());
}

}  // namespace

double total_weight(const Graph& graph) {
  double total = 0;
  for (Node node = 0; node < graph.node_count(); ++node) {
    total += graph.strength(node);
  }
  return total / 2;
}

double density(const Graph& graph) {
  const double size = graph.node_count();
  return size < 2 ? 0 : total_weight(graph) / (size * (size - 1) / 2);
}

double mean_clustering(const Graph& graph, Worker& worker) {
  std::vector<Node> neighbour_of(graph.node_count(), kNoNode);
  double total = 0;
  for (Node node = 0; node < graph.node_count(); ++node) {
    const double degree = graph.degree(node);
    if (degree < 2) continue;
    for (const Node near : graph.neighbours(node)) neighbour_of[near] = node;
    std::int64_t closed = 0;
    for (const Node near : graph.neighbours(node)) {
      for (const Node far : graph.neighbours(near)) {
        closed += neighbour_of[far] == node ? 1 : 0;
      }
      worker.charge(graph.degree(near));
    }
    total += static_cast<double>(closed) / (degree * (degree - 1));
  }
  return graph.node_count() == 0 ? 0 : total / graph.node_count();
}

std::vector<double> set_qualities(const Graph& graph, const NodeSets& sets,
                                  Quality quality, Executor& executor) {
  return map_subgraphs<double>(
      graph, sets, executor,
      [&](const NodeSet&, const Graph& inside, Worker& worker) {
        return quality_of(inside, quality, worker);
      });
}

}  // namespace ppimod
