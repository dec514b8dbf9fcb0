#ifndef PPIMOD_CORE_CLUSTER_FACPIN_H
#define PPIMOD_CORE_CLUSTER_FACPIN_H

#include <cstddef>
#include <cstdint>

#include "core/base/executor.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

// Which of the neighbours that would take it a protein joins.
enum class Assignment : std::uint8_t { kFirst, kBest };

struct FacpinOptions {
  double mu;
  Assignment assignment;
  std::size_t min_size;
};

// FAC-PIN (Ibrahim and Ngom 2015): a protein joins a better connected neighbour
// that holds enough of its neighbourhood. Assumes weights in (0, 1].
NodeSets facpin(const Graph& graph, const FacpinOptions& options,
                Executor& executor);

}  // namespace ppimod

#endif
