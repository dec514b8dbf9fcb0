#ifndef PPIMOD_CORE_SIMILARITY_COMMON_NEIGHBOURS_H
#define PPIMOD_CORE_SIMILARITY_COMMON_NEIGHBOURS_H

#include <cstdint>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"

namespace ppimod {

// What a common neighbour a adds to the arc from u to v. Without weights each
// adds 1.
enum class Contribution : std::uint8_t {
  kProduct,   // w(u, a) * w(v, a)
  kMinimum,   // min(w(u, a), w(v, a))
  kOwnWeight  // w(u, a)
};

// For each arc, the sum of its ends' common neighbours' contributions.
//
// An edge is handled by the end of higher degree, which marks its neighbours
// once and scans the shorter list of the other. An edge therefore costs the
// smaller of its two degrees, however large the hubs are.
std::vector<double> common_neighbours(const Graph& graph,
                                      Contribution contribution,
                                      Executor& executor);

}  // namespace ppimod

#endif
