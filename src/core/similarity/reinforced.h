#ifndef PPIMOD_CORE_SIMILARITY_REINFORCED_H
#define PPIMOD_CORE_SIMILARITY_REINFORCED_H

#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"

namespace ppimod {

struct ReinforcedEdges {
  // For each arc, its weight times the cosine of its ends' neighbourhoods.
  std::vector<double> weights;
  // The share of the common neighbours' part in those that the degrees alone
  // would give: 1 in a random network, and near 0 in one made of complexes.
  double chance;
};

// Weights must lie in (0, 1].
ReinforcedEdges reinforce_edges(const Graph& graph, Executor& executor);

}  // namespace ppimod

#endif
