#ifndef PPIMOD_CORE_GRAPH_INSPECT_H
#define PPIMOD_CORE_GRAPH_INSPECT_H

#include <optional>

#include "core/graph/graph.h"

namespace ppimod {

struct WeightRange {
  double lowest = 1;
  double highest = 1;
};

// Returns the range of the weights, or nothing if the arrays are not safe to
// use as a Graph. Symmetry is not checked: it would cost more than some methods
// do, and no method's memory safety rests on it.
std::optional<WeightRange> inspect_graph(Span<const Arc> offsets,
                                         Span<const Node> neighbours,
                                         Span<const double> weights);

}  // namespace ppimod

#endif
