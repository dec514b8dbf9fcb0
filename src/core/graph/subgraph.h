#ifndef PPIMOD_CORE_GRAPH_SUBGRAPH_H
#define PPIMOD_CORE_GRAPH_SUBGRAPH_H

#include <vector>

#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod {

// The part of a graph inside one set, its proteins numbered by their place in
// the set. One object serves many sets without allocating again.
class Subgraph {
 public:
  explicit Subgraph(const Graph& whole)
      : whole_(&whole), places_(whole.node_count(), kNoNode) {}

  // The result is valid until the next call.
  Graph induce(const NodeSet& set);

 private:
  const Graph* whole_;
  std::vector<Node> places_;
  std::vector<Arc> offsets_;
  std::vector<Node> neighbours_;
  std::vector<double> weights_;
};

}  // namespace ppimod

#endif
