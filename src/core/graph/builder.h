#ifndef PPIMOD_CORE_GRAPH_BUILDER_H
#define PPIMOD_CORE_GRAPH_BUILDER_H

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"

namespace ppimod {

// How the weights of a repeated edge become one. None depends on row order.
enum class MergeRule : std::uint8_t { kMax, kMin, kMean, kSum };

// Edges as given: in any order and direction, with loops and repeats.
struct EdgeList {
  Span<const Node> from;
  Span<const Node> to;
  Span<const double> weights;  // Finite and not negative; empty for all 1.
  Span<const Node> nodes;  // The protein that each value of an end stands for.
  Node first_index = 0;    // Lets one-based ends and nodes be read in place.
};

struct EdgeRepairs {
  std::size_t loops = 0;
  std::size_t zero_weights = 0;
  std::size_t repeats = 0;
};

// Cleans an edge list into the arrays of a Graph. It works in two stages so
// that the caller can allocate the arrays, once and at their final size.
class GraphBuilder {
 public:
  GraphBuilder(const EdgeList& edges, MergeRule rule, Executor& executor);

  std::size_t arc_count() const { return arc_count_; }
  const EdgeRepairs& repairs() const { return repairs_; }

  void write(Span<Arc> offsets, Span<Node> neighbours, Span<double> weights,
             Executor& executor) const;

 private:
  struct Scratch {
    std::vector<std::pair<Node, double>> ends;
    std::vector<Node> places;  // Among the kept ends.
    std::vector<double> counts;
  };

  void group_by_higher_end(const EdgeList& edges, Executor& executor);
  void merge_repeats(std::size_t node, MergeRule rule, Scratch& scratch);

  // Each edge once, under its higher end, in no order.
  std::vector<std::size_t> starts_;
  std::vector<Arc> sizes_;
  std::vector<Node> lower_ends_;
  std::vector<double> weights_;
  std::size_t arc_count_ = 0;
  EdgeRepairs repairs_;
};

}  // namespace ppimod

#endif
