#ifndef PPIMOD_CORE_SIMILARITY_MEASURES_H
#define PPIMOD_CORE_SIMILARITY_MEASURES_H

#include <cstdint>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"

namespace ppimod {

// The help page of edge_similarity() defines these. All assume weights in (0,
// 1].
enum class Similarity : std::uint8_t {
  kStructural,       // SCAN's sigma.
  kRelative,         // FAC-PIN's R, the only one that depends on the direction.
  kClusteringValue,  // HC-PIN's ECV.
  kClusteringCoefficient
};

// The similarity of each arc.
std::vector<double> arc_similarities(const Graph& graph, Similarity measure,
                                     Executor& executor);

}  // namespace ppimod

#endif
