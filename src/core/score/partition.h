#ifndef PPIMOD_CORE_SCORE_PARTITION_H
#define PPIMOD_CORE_SCORE_PARTITION_H

#include "core/base/executor.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

// All are 0 for a graph without edges.
struct PartitionScores {
  double modularity = 0;
  double w_log_v = 0;
  double modularity_density = 0;
};

// Scores disjoint modules; a protein in none is a group of its own.
PartitionScores score_partition(const Graph& graph, const NodeSets& modules,
                                Worker& worker);

// Modularity in which a protein of k modules counts 1 / k in each (Shen et al.
// 2009). For disjoint modules it is the usual one.
double overlapping_modularity(const Graph& graph, const NodeSets& modules,
                              Executor& executor);

}  // namespace ppimod

#endif
