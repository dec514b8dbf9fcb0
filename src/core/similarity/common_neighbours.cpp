#include "core/similarity/common_neighbours.h"

#include <algorithm>

#include "core/base/huge_pages.h"

namespace ppimod {

namespace {

constexpr std::size_t kProteinsPerTask = 64;

// How many lists ahead to fetch; they lie all over memory.
constexpr std::size_t kLookAhead = 12;

// The sums for the arc from the marked protein, and for the arc back.
struct Sums {
  double forward;
  double backward;
};

struct Counting {
  using Mark = std::uint8_t;

  static Sums scan(const Graph& graph, Node node, const Mark* marks) {
    Node count = 0;
#pragma GCC unroll 4
    for (const Node neighbour : graph.neighbours(node))
      count += marks[neighbour];
    return {static_cast<double>(count), static_cast<double>(count)};
  }
};

template <Contribution kContribution>
struct Weighing {
  using Mark = double;

  static void add(Sums& sums, double marked, double own) {
    if constexpr (kContribution == Contribution::kProduct) {
      sums.forward += marked * own;
    } else if constexpr (kContribution == Contribution::kMinimum) {
      sums.forward += marked < own ? marked : own;
    } else {
      sums.forward += marked;
      sums.backward += marked > 0 ? own : 0;
    }
  }

  // Two running sums, so that one addition need not wait for the last.
  static Sums scan(const Graph& graph, Node node, const Mark* marks) {
    const Span<const Node> neighbours = graph.neighbours(node);
    const Span<const double> weights = graph.weights(node);
    Sums even{};
    Sums odd{};
    std::size_t at = 0;
    for (; at + 1 < neighbours.size(); at += 2) {
      add(even, marks[neighbours[at]], weights[at]);
      add(odd, marks[neighbours[at + 1]], weights[at + 1]);
    }
    if (at < neighbours.size()) add(even, marks[neighbours[at]], weights[at]);
    const double forward = even.forward + odd.forward;
    return {forward, kContribution == Contribution::kOwnWeight
                         ? even.backward + odd.backward
                         : forward};
  }
};

struct OwnEdge {
  Node owner;
  Arc arc;
};

// The edges that the proteins from `first` to `end` handle. One list for them
// all lets the fetching run ahead from one protein into the next.
Span<const OwnEdge> list_own_edges(const Graph& graph, Node first, Node end,
                                   std::vector<OwnEdge>& edges) {
  const auto rank = [&](Node protein) {
    return std::int64_t{graph.degree(protein)} << 32U | protein;
  };
  const std::size_t arcs = graph.first_arc(end) - graph.first_arc(first);
  edges.resize(std::max(edges.size(), arcs));
  std::size_t count = 0;
  for (Node node = first; node < end; ++node) {
    const std::int64_t own_rank = rank(node);
    for (Arc arc = graph.first_arc(node), last = graph.end_arc(node);
         arc < last; ++arc) {
      edges[count] = {node, arc};
      count += rank(graph.target(arc)) < own_rank ? 1 : 0;
    }
  }
  return {edges.data(), count};
}

template <typename Method>
void sum_over(const Graph& graph, Span<const OwnEdge> edges,
              typename Method::Mark* marks, double* result, Worker& worker) {
  for (std::size_t at = 0; at < edges.size();) {
    const Node node = edges[at].owner;
    graph.for_each_edge(node, [&](Node neighbour, double weight) {
      marks[neighbour] = static_cast<typename Method::Mark>(weight);
    });
    for (; at < edges.size() && edges[at].owner == node; ++at) {
      if (at + kLookAhead < edges.size()) {
        graph.prefetch(graph.target(edges[at + kLookAhead].arc));
      }
      const Node other = graph.target(edges[at].arc);
      const Sums sums = Method::scan(graph, other, marks);
      // Most edges of a large network share nothing, and are right already.
      if (sums.forward > 0) {
        result[edges[at].arc] = sums.forward;
        result[graph.arc_to(other, node)] = sums.backward;
      }
      worker.charge(graph.degree(other));
    }
    for (const Node neighbour : graph.neighbours(node)) marks[neighbour] = 0;
  }
}

template <typename Method>
std::vector<double> sum_over_edges(const Graph& graph, Executor& executor) {
  using Mark = typename Method::Mark;
  struct Workspace {
    std::vector<Mark> marks;  // All zero between proteins.
    std::vector<OwnEdge> edges;
  };
  PerWorker<Workspace> workspaces(executor,
                                  {std::vector<Mark>(graph.node_count()), {}});
  std::vector<double> result = large_vector<double>(graph.arc_count());
  executor.for_each_range(
      graph.node_count(), kProteinsPerTask,
      [&](std::size_t first, std::size_t end, Worker& worker) {
        auto& [marks, edges] = workspaces[worker];
        sum_over<Method>(graph,
                         list_own_edges(graph, static_cast<Node>(first),
                                        static_cast<Node>(end), edges),
                         marks.data(), result.data(), worker);
        if (worker.index() == 0) {
          executor.set_progress(static_cast<double>(end) / graph.node_count());
        }
      });
  return result;
}

}  // namespace

std::vector<double> common_neighbours(const Graph& graph,
                                      Contribution contribution,
                                      Executor& executor) {
  if (!graph.weighted()) return sum_over_edges<Counting>(graph, executor);
  if (contribution == Contribution::kProduct) {
    return sum_over_edges<Weighing<Contribution::kProduct>>(graph, executor);
  }
  if (contribution == Contribution::kMinimum) {
    return sum_over_edges<Weighing<Contribution::kMinimum>>(graph, executor);
  }
  return sum_over_edges<Weighing<Contribution::kOwnWeight>>(graph, executor);
}

}  // namespace ppimod
