#include "core/similarity/common_neighbours.h"

#include <algorithm>

namespace ppimod {

namespace {

constexpr std::size_t kProteinsPerTask = 64;

// How many lists ahead to fetch; they lie all over memory.
constexpr std::size_t kLookAhead = 6;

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

// Lists the arcs of the edges that `node` handles, and returns how many.
std::size_t list_own_arcs(const Graph& graph, Node node,
                          std::vector<Arc>& arcs) {
  const auto rank = [&](Node protein) {
    return std::int64_t{graph.degree(protein)} << 32U | protein;
  };
  arcs.resize(std::max(arcs.size(), graph.neighbours(node).size()));
  const std::int64_t own_rank = rank(node);
  std::size_t count = 0;
  for (Arc arc = graph.first_arc(node), end = graph.end_arc(node); arc < end;
       ++arc) {
    arcs[count] = arc;
    count += rank(graph.target(arc)) < own_rank ? 1 : 0;
  }
  return count;
}

template <typename Method>
std::vector<double> sum_over_edges(const Graph& graph, Executor& executor) {
  using Mark = typename Method::Mark;
  struct Workspace {
    std::vector<Mark> marks;  // All zero between proteins.
    std::vector<Arc> arcs;
  };
  PerWorker<Workspace> workspaces(executor,
                                  {std::vector<Mark>(graph.node_count()), {}});
  std::vector<double> result(graph.arc_count());

  const auto handle = [&](Node node, Worker& worker) {
    std::vector<Mark>& marks = workspaces[worker].marks;
    std::vector<Arc>& arcs = workspaces[worker].arcs;
    const std::size_t count = list_own_arcs(graph, node, arcs);
    for (std::size_t i = 0; i < std::min(count, kLookAhead); ++i) {
      graph.prefetch(graph.target(arcs[i]));
    }
    graph.for_each_edge(node, [&](Node neighbour, double weight) {
      marks[neighbour] = static_cast<Mark>(weight);
    });
    for (std::size_t i = 0; i < count; ++i) {
      if (i + kLookAhead < count)
        graph.prefetch(graph.target(arcs[i + kLookAhead]));
      const Node other = graph.target(arcs[i]);
      const Sums sums = Method::scan(graph, other, marks.data());
      // Most edges of a large network share nothing, and are right already.
      if (sums.forward > 0) {
        result[arcs[i]] = sums.forward;
        result[graph.arc_to(other, node)] = sums.backward;
      }
      worker.charge(graph.degree(other));
    }
    for (const Node neighbour : graph.neighbours(node)) marks[neighbour] = 0;
    if (worker.index() == 0) {
      executor.set_progress(static_cast<double>(node) / graph.node_count());
    }
  };
  executor.for_each(graph.node_count(), kProteinsPerTask, handle);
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
