#ifndef PPIMOD_CORE_CLUSTER_SPICI_H
#define PPIMOD_CORE_CLUSTER_SPICI_H

#include <cstddef>

#include "core/base/executor.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

struct SpiciOptions {
  double min_density;
  double min_support;
  std::size_t min_size;
};

struct SpiciResult {
  NodeSets modules;
  double modularity =
      0;  // Known here for far less than score_partition() costs.
};

// SPICi (Jiang and Singh 2010): grows disjoint dense modules greedily from the
// best connected proteins. Assumes weights in (0, 1].
//
// Each protein's edges are read when it leaves the network, and that one pass
// updates both its neighbours' degrees and their support.
SpiciResult spici(const Graph& graph, const SpiciOptions& options,
                  Executor& executor);

}  // namespace ppimod

#endif
