#ifndef PPIMOD_CORE_CLUSTER_AUTO_H
#define PPIMOD_CORE_CLUSTER_AUTO_H

#include <cstddef>

#include "core/base/executor.h"
#include "core/graph/node_sets.h"

namespace ppimod {

struct AutoOptions {
  double min_confidence;
  double max_overlap;
  std::size_t min_size;
};

// The default method, which the help page of cluster_auto() describes. The unit
// of the weights does not matter. The scores are the confidences, falling.
ScoredSets auto_modules(const Graph& graph, const AutoOptions& options,
                        Executor& executor);

}  // namespace ppimod

#endif
