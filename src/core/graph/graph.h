#ifndef PPIMOD_CORE_GRAPH_GRAPH_H
#define PPIMOD_CORE_GRAPH_GRAPH_H

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/base/span.h"

namespace ppimod {

// A protein's index. Lower indices win ties.
using Node = std::int32_t;
inline constexpr Node kNoNode = -1;

// A position in the neighbour array; each edge has two, one from each end.
using Arc = std::int32_t;

// A view of a symmetric matrix in compressed-column form, with sorted
// neighbours, no loops and positive weights. Without weights each edge
// weighs 1.
class Graph {
 public:
  Graph(Span<const Arc> offsets, Span<const Node> neighbours,
        Span<const double> weights)
      : offsets_(offsets), neighbours_(neighbours), weights_(weights) {}

  Node node_count() const { return static_cast<Node>(offsets_.size() - 1); }
  std::size_t arc_count() const { return neighbours_.size(); }
  bool weighted() const { return !weights_.empty(); }

  Arc first_arc(Node node) const { return offsets_[node]; }
  Arc end_arc(Node node) const { return offsets_[node + 1]; }
  Node target(Arc arc) const { return neighbours_[arc]; }
  double weight(Arc arc) const { return weighted() ? weights_[arc] : 1; }

  Node degree(Node node) const { return end_arc(node) - first_arc(node); }

  Span<const Node> neighbours(Node node) const {
    return {neighbours_.begin() + first_arc(node),
            static_cast<std::size_t>(degree(node))};
  }

  // Only for a graph with weights.
  Span<const double> weights(Node node) const {
    return weights_.slice(first_arc(node), degree(node));
  }

  Graph with_weights(Span<const double> weights) const {
    return {offsets_, neighbours_, weights};
  }

  Graph unweighted() const { return with_weights({}); }

  // The arc of an edge that exists. The search has no branch to mispredict.
  Arc arc_to(Node from, Node to) const {
    Arc arc = std::min(first_arc(from), static_cast<Arc>(arc_count()) - 1);
    for (Node left = degree(from); left > 1; left -= left / 2) {
      arc += neighbours_[arc + left / 2] <= to ? left / 2 : 0;
    }
    return arc;
  }

  // Calls visit(lower, higher, arc) for each edge, in that order.
  template <typename Visit>
  void for_each_pair(Visit visit) const {
    for (Node node = 0; node < node_count(); ++node) {
      for (Arc arc = first_arc(node); arc < end_arc(node); ++arc) {
        if (node < target(arc)) visit(node, target(arc), arc);
      }
    }
  }

  // Calls visit(neighbour, weight) in the order of the neighbours.
  template <typename Visit>
  void for_each_edge(Node node, Visit visit) const {
    const Arc end = end_arc(node);
    if (weighted()) {
      for (Arc arc = first_arc(node); arc < end; ++arc) {
        visit(neighbours_[arc], weights_[arc]);
      }
    } else {
      for (Arc arc = first_arc(node); arc < end; ++arc) {
        visit(neighbours_[arc], 1.0);
      }
    }
  }

  // Asks the processor to start fetching a protein's edges.
  // Not inlined, GCC would take the call to have no effect and remove it.
  [[gnu::always_inline]] void prefetch(Node node) const {
    const Arc first = first_arc(node);
    const Arc last = std::max(first, end_arc(node) - 1);
    for (const Arc arc : {first, first + (last - first) / 2, last}) {
      __builtin_prefetch(neighbours_.begin() + arc);
      if (weighted()) __builtin_prefetch(weights_.begin() + arc);
    }
  }

  // The weighted degree.
  double strength(Node node) const {
    if (!weighted()) return degree(node);
    double total = 0;
    for_each_edge(node, [&](Node, double weight) { total += weight; });
    return total;
  }

  std::vector<double> strengths() const {
    std::vector<double> all(node_count());
    for (Node node = 0; node < node_count(); ++node) all[node] = strength(node);
    return all;
  }

 private:
  Span<const Arc> offsets_;
  Span<const Node> neighbours_;
  Span<const double> weights_;
};

}  // namespace ppimod

#endif
