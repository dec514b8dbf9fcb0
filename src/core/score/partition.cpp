#include "core/score/partition.h"

#include <array>
#include <cmath>
#include <numeric>
#include <vector>

namespace ppimod {

PartitionScores score_partition(const Graph& graph, const NodeSets& modules,
                                Worker& worker) {
  std::vector<Node> labels(graph.node_count());
  std::iota(labels.begin(), labels.end(), 0);
  for (const NodeSet& module : modules) {
    for (const Node member : module) labels[member] = module.front();
  }

  // Looked up, because a branch on each edge would mispredict.
  static constexpr std::array<double, 2> kIndicator{0, 1};
  struct Group {
    double size = 0;
    double inner = 0;  // Each edge from both ends.
    double volume = 0;
  };
  std::vector<Group> groups(labels.size());
  double total = 0;
  for (Node node = 0; node < graph.node_count(); ++node) {
    const Node label = labels[node];
    double inner = 0;
    double volume = 0;
    graph.for_each_edge(node, [&](Node neighbour, double weight) {
      inner += kIndicator[labels[neighbour] == label ? 1 : 0] * weight;
      volume += weight;
    });
    ++groups[label].size;
    groups[label].inner += inner;
    groups[label].volume += volume;
    total += volume;
    worker.charge(graph.degree(node));
  }

  PartitionScores scores;
  for (const Group& group : groups) {
    if (group.volume == 0) continue;
    const double inner_share = group.inner / total;
    const double share = group.volume / total;
    scores.modularity += inner_share - share * share;
    if (inner_share > 0) scores.w_log_v += inner_share * std::log(share);
    scores.modularity_density += (2 * group.inner - group.volume) / group.size;
  }
  return scores;
}

}  // namespace ppimod
