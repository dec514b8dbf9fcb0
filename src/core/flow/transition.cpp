#include "core/flow/transition.h"

#include <algorithm>
#include <vector>

namespace ppimod {
namespace {

// Degrees are held relative to the loop, so no scale of weights can overflow.
struct Loop {
  double weight = 1;
  double relative_degree = 1;

  double share_of_degree(double edge_weight) const {
    return edge_weight / weight / relative_degree;
  }
};

Loop make_loop(const Graph& graph, Node node) {
  if (graph.degree(node) == 0) return {};
  Loop loop{0, 1};
  graph.for_each_edge(node, [&](Node, double weight) {
    loop.weight = std::max(loop.weight, weight);
  });
  graph.for_each_edge(node, [&](Node, double weight) {
    loop.relative_degree += weight / loop.weight;
  });
  return loop;
}

std::vector<Flow> make_column(const Graph& graph, Node node,
                              const std::vector<Loop>& loops,
                              EdgeScaling scaling) {
  const auto for_each_share = [&](auto visit) {
    const auto scaled = [&](Node row, double weight) {
      double share = loops[node].share_of_degree(weight);
      if (scaling == EdgeScaling::kByDegree) {
        share += loops[row].share_of_degree(weight);
      }
      visit(row, share);
    };
    scaled(node, loops[node].weight);
    graph.for_each_edge(node, scaled);
  };

  double total = 0;
  for_each_share([&](Node, double share) { total += share; });
  std::vector<Flow> column;
  column.reserve(graph.neighbours(node).size() + 1);
  for_each_share([&](Node row, double share) {
    column.push_back(
        {row, static_cast<std::uint32_t>(share / total * Flow::kWhole)});
  });
  return column;
}

}  // namespace

FlowMatrix transition_matrix(const Graph& graph, EdgeScaling scaling,
                             Executor& executor) {
  std::vector<Loop> loops(graph.node_count());
  executor.for_each(graph.node_count(), FlowMatrix::kBlockColumns,
                    [&](Node node, Worker& worker) {
                      loops[node] = make_loop(graph, node);
                      worker.charge(graph.degree(node));
                    });

  FlowMatrix matrix(graph.node_count());
  matrix.fill(executor, [&](Node node, Worker& worker) {
    worker.charge(graph.degree(node));
    return make_column(graph, node, loops, scaling);
  });
  return matrix;
}

}  // namespace ppimod
