#ifndef PPIMOD_CORE_GRAPH_CORES_H
#define PPIMOD_CORE_GRAPH_CORES_H

#include <vector>

#include "core/graph/graph.h"

namespace ppimod {

// For each protein, the highest k such that it lies in a subgraph where all
// have k neighbours or more. Linear time (Batagelj and Zaversnik 2003).
std::vector<Node> core_numbers(const Graph& graph);

}  // namespace ppimod

#endif
