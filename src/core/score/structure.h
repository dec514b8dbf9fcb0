#ifndef PPIMOD_CORE_SCORE_STRUCTURE_H
#define PPIMOD_CORE_SCORE_STRUCTURE_H

#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

struct SetStructure {
  double edges;
  double inner_weight;
  double boundary_weight;
  double density;
  double mean_degree;
  double conductance;
  double cohesiveness;
  double clustering;
};

// ClusterONE's measure; `penalty` stands for each member's undiscovered edges.
inline double cohesiveness(double inner, double boundary, double size,
                           double penalty) {
  return inner > 0 ? inner / (inner + boundary + penalty * size) : 0;
}

std::vector<SetStructure> set_structures(const Graph& graph,
                                         const NodeSets& sets, double penalty,
                                         Executor& executor);

}  // namespace ppimod

#endif
