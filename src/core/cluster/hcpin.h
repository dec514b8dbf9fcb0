#ifndef PPIMOD_CORE_CLUSTER_HCPIN_H
#define PPIMOD_CORE_CLUSTER_HCPIN_H

#include <cstddef>

#include "core/base/executor.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

struct HcpinOptions {
  double lambda;
  std::size_t min_size;
};

// HC-PIN (Wang et al. 2011): merges clusters along edges of falling clustering
// value, unless both already hold lambda times more weight than they lose. A
// merge reads only the edges of the smaller cluster, so each is read O(log n)
// times.
NodeSets hcpin(const Graph& graph, const HcpinOptions& options,
               Executor& executor);

}  // namespace ppimod

#endif
