#include "core/cluster/rmcl.h"

#include <utility>

namespace ppimod {
namespace {

// Below this size the time saved by resting columns is not worth any
// inexactness.
constexpr Node kSmallestInexactNetwork = 1000;

}  // namespace

RmclResult rmcl(const Graph& graph, const RmclOptions& options,
                Executor& executor) {
  const bool exact =
      options.exact || graph.node_count() < kSmallestInexactNetwork;
  RegularizedFlow flow(graph, options.flow, executor);
  if (options.rounds > 1) flow.remember_first_product();
  RmclResult result;
  for (int round = 0; round < options.rounds; ++round) {
    const Attraction attraction = flow.run(
        exact || round == 0 ? SettledColumns::kRecompute
                            : SettledColumns::kRest,
        (round + 0.0) / options.rounds, (round + 1.0) / options.rounds);
    result.converged &= attraction.converged;
    for (NodeSet& cluster : group_by_label(attraction.attractors, 1)) {
      if (cluster.size() >= 2) {
        flow.penalize(attraction.attractors[cluster.front()], options.penalty);
      }
      if (cluster.size() >= options.min_size) {
        result.clusters.push_back(std::move(cluster));
      }
    }
  }
  arrange_sets(result.clusters, options.min_size);
  return result;
}

}  // namespace ppimod
