#ifndef PPIMOD_CORE_SCORE_QUALITY_H
#define PPIMOD_CORE_SCORE_QUALITY_H

#include <cstdint>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

enum class Quality : std::uint8_t { kDensityRootSize, kDensity, kClustering };

// The weight of all edges, each counted once.
double total_weight(const Graph& graph);

// The total weight over the number of pairs; 0 without a pair.
double density(const Graph& graph);

// The mean share of a protein's pairs of neighbours that are joined, ignoring
// weights. A protein with fewer than two neighbours counts as 0.
double mean_clustering(const Graph& graph, Worker& worker);

// The quality of the subgraph inside each set.
std::vector<double> set_qualities(const Graph& graph, const NodeSets& sets,
                                  Quality quality, Executor& executor);

}  // namespace ppimod

#endif
