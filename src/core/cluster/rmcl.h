#ifndef PPIMOD_CORE_CLUSTER_RMCL_H
#define PPIMOD_CORE_CLUSTER_RMCL_H

#include <cstddef>

#include "core/base/executor.h"
#include "core/flow/regularized_flow.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

struct RmclOptions {
  RegularizedOptions flow;
  int rounds;
  double penalty;
  bool exact;  // Never lets a settled column rest.
  std::size_t min_size;
};

struct RmclResult {
  NodeSets clusters;  // The distinct clusters of all rounds.
  bool converged = true;
};

// With one round this is R-MCL (Satuluri et al. 2010). With more it makes the
// pool of SR-MCL (Shih and Parthasarathy 2012): each round penalises the
// attractors of the last, so that other clusters get their turn.
RmclResult rmcl(const Graph& graph, const RmclOptions& options,
                Executor& executor);

}  // namespace ppimod

#endif
