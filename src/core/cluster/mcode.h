#ifndef PPIMOD_CORE_CLUSTER_MCODE_H
#define PPIMOD_CORE_CLUSTER_MCODE_H

#include <cstddef>
#include <optional>

#include "core/base/executor.h"
#include "core/graph/node_sets.h"

namespace ppimod {

struct McodeOptions {
  double weight_cutoff;  // How far below its seed's a member's weight may lie.
  bool haircut;
  std::optional<double> fluff;  // The density that lets a neighbour join.
  std::size_t min_size;
};

// MCODE (Bader and Hogue 2003). Ignores the weights of edges. A module's score
// is its density times its size.
ScoredSets mcode(const Graph& graph, const McodeOptions& options,
                 Executor& executor);

}  // namespace ppimod

#endif
