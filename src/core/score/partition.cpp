#include "core/score/partition.h"

#include <array>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "core/graph/subgraph.h"
#include "core/score/quality.h"

namespace ppimod {

namespace {

// Without a branch on each edge, which would mispredict.
double weight_to_own_group(const Graph& graph, Node node,
                           const std::vector<Node>& labels) {
  const Node label = labels[node];
  if (!graph.weighted()) {
    Node count = 0;
    for (const Node neighbour : graph.neighbours(node))
      count += labels[neighbour] == label ? 1 : 0;
    return count;
  }
  static constexpr std::array<double, 2> kIndicator{0, 1};
  double total = 0;
  graph.for_each_edge(node, [&](Node neighbour, double weight) {
    total += kIndicator[labels[neighbour] == label ? 1 : 0] * weight;
  });
  return total;
}

}  // namespace

PartitionScores score_partition(const Graph& graph, const NodeSets& modules,
                                Worker& worker) {
  const double total = 2 * total_weight(graph);
  PartitionScores scores;
  if (total == 0) return scores;

  // Proteins are read in their own order, which is that of their edges in
  // memory.
  std::vector<Node> labels(graph.node_count(), kNoNode);
  for (Node label = 0; label < static_cast<Node>(modules.size()); ++label) {
    for (const Node member : modules[label]) labels[member] = label;
  }
  std::vector<std::pair<double, double>> inner_and_volume(modules.size());
  double lone_squares = 0;
  for (Node node = 0; node < graph.node_count(); ++node) {
    const double strength = graph.strength(node);
    if (labels[node] == kNoNode) {
      lone_squares += (strength / total) * (strength / total);
      scores.modularity_density -= strength;
      continue;
    }
    inner_and_volume[labels[node]].first +=
        weight_to_own_group(graph, node, labels);
    inner_and_volume[labels[node]].second += strength;
    worker.charge(graph.degree(node));
  }

  scores.modularity = -lone_squares;
  for (std::size_t label = 0; label < modules.size(); ++label) {
    const auto [inner, volume] = inner_and_volume[label];
    if (volume == 0) continue;
    const double share = volume / total;
    scores.modularity += inner / total - share * share;
    scores.w_log_v += inner / total * std::log(share);
    scores.modularity_density +=
        (2 * inner - volume) / static_cast<double>(modules[label].size());
  }
  return scores;
}

double overlapping_modularity(const Graph& graph, const NodeSets& modules,
                              Executor& executor) {
  const double total = 2 * total_weight(graph);
  if (total == 0) return 0;
  const std::vector<double> strengths = graph.strengths();
  std::vector<double> counts(graph.node_count());
  for (const NodeSet& module : modules) {
    for (const Node member : module) ++counts[member];
  }
  const std::vector<double> terms = map_subgraphs<double>(
      graph, modules, executor,
      [&](const NodeSet& set, const Graph& inside, Worker&) {
        double inner = 0;
        inside.for_each_pair([&](Node u, Node v, Arc arc) {
          inner += 2 * inside.weight(arc) / (counts[set[u]] * counts[set[v]]);
        });
        double share = 0;
        for (const Node member : set)
          share += strengths[member] / counts[member] / total;
        return inner / total - share * share;
      });
  double modularity = std::accumulate(terms.begin(), terms.end(), 0.0);
  for (Node node = 0; node < graph.node_count(); ++node) {
    if (counts[node] == 0) modularity -= std::pow(strengths[node] / total, 2);
  }
  return modularity;
}

}  // namespace ppimod
