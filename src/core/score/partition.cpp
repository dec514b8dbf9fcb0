#include "core/score/partition.h"

#include <array>
#include <cmath>
#include <vector>

#include "core/score/quality.h"

namespace ppimod {

PartitionScores score_partition(const Graph& graph, const NodeSets& modules,
                                Worker& worker) {
  const double total = 2 * total_weight(graph);
  PartitionScores scores;
  if (total == 0) return scores;
  const auto add_group = [&](double size, double inner, double volume) {
    const double share = volume / total;
    scores.modularity += inner / total - share * share;
    if (inner > 0) scores.w_log_v += inner / total * std::log(share);
    scores.modularity_density += (2 * inner - volume) / size;
  };

  // Looked up, because a branch on each edge would mispredict.
  enum Place : std::uint8_t { kAlone, kInThisModule, kInAnother };
  static constexpr std::array<double, 3> kCounts{0, 1, 0};
  std::vector<Place> places(graph.node_count(), kAlone);
  for (const NodeSet& module : modules) {
    for (const Node member : module) {
      places[member] = kInThisModule;
      graph.prefetch(member);
    }
    double inner = 0;
    double volume = 0;
    for (const Node member : module) {
      graph.for_each_edge(member, [&](Node neighbour, double weight) {
        inner += kCounts[places[neighbour]] * weight;
        volume += weight;
      });
      worker.charge(graph.degree(member));
    }
    for (const Node member : module) places[member] = kInAnother;
    add_group(static_cast<double>(module.size()), inner, volume);
  }
  for (Node node = 0; node < graph.node_count(); ++node) {
    if (places[node] == kAlone) add_group(1, 0, graph.strength(node));
  }
  return scores;
}

}  // namespace ppimod
