#include "core/cluster/hcpin.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "core/base/tolerance.h"
#include "core/similarity/measures.h"

namespace ppimod {

namespace {

struct Cluster {
  NodeSet members;
  double volume = 0;
  double inner = 0;  // Each edge from both ends.

  bool is_module(double lambda) const {
    return exceeds(inner, lambda * (volume - inner));
  }
};

using RankedEdge = std::tuple<std::int64_t, Node, Node>;

std::vector<RankedEdge> ranked_edges(const Graph& graph, Executor& executor) {
  const std::vector<double> values =
      arc_similarities(graph, Similarity::kClusteringValue, executor);
  std::vector<RankedEdge> edges;
  edges.reserve(graph.arc_count() / 2);
  graph.for_each_pair([&](Node lower, Node higher, Arc arc) {
    edges.emplace_back(-tie_key(values[arc]), lower, higher);
  });
  // They are in the order of their proteins already, which settles ties. Most
  // edges of a large network are worth nothing, and need no sorting.
  const auto worthless = std::stable_partition(
      edges.begin(), edges.end(),
      [](const RankedEdge& edge) { return std::get<0>(edge) < 0; });
  std::stable_sort(edges.begin(), worthless,
                   [&](const RankedEdge& a, const RankedEdge& b) {
                     executor.caller().charge(0);
                     return std::get<0>(a) < std::get<0>(b);
                   });
  return edges;
}

}  // namespace

NodeSets hcpin(const Graph& graph, const HcpinOptions& options,
               Executor& executor) {
  std::vector<Node> labels(graph.node_count());
  std::iota(labels.begin(), labels.end(), 0);
  std::vector<Cluster> clusters;
  clusters.reserve(labels.size());
  for (const Node node : labels)
    clusters.push_back({{node}, graph.strength(node)});

  constexpr std::size_t kLookAhead = 8;
  const std::vector<RankedEdge> edges = ranked_edges(graph, executor);
  for (std::size_t at = 0; at < edges.size(); ++at) {
    const auto [rank, lower, higher] = edges[at];
    const RankedEdge& later =
        edges[std::min(at + kLookAhead, edges.size() - 1)];
    __builtin_prefetch(&clusters[labels[std::get<1>(later)]]);
    __builtin_prefetch(&clusters[labels[std::get<2>(later)]]);
    Node kept = labels[lower];
    Node merged = labels[higher];
    if (kept == merged || (clusters[kept].is_module(options.lambda) &&
                           clusters[merged].is_module(options.lambda))) {
      continue;
    }
    if (clusters[kept].members.size() < clusters[merged].members.size())
      std::swap(kept, merged);
    Cluster& large = clusters[kept];
    const Cluster small = std::move(clusters[merged]);
    for (const Node member : small.members) {
      graph.for_each_edge(member, [&](Node neighbour, double weight) {
        if (labels[neighbour] == kept) large.inner += 2 * weight;
      });
      executor.caller().charge(graph.degree(member));
    }
    for (const Node member : small.members) {
      labels[member] = kept;
      large.members.push_back(member);
    }
    large.inner += small.inner;
    large.volume += small.volume;
  }
  NodeSets modules = group_by_label(labels, options.min_size);
  arrange_sets(modules, options.min_size);
  return modules;
}

}  // namespace ppimod
