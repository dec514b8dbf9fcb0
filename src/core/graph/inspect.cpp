#include "core/graph/inspect.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>

namespace ppimod {
namespace {

template <typename T>
auto as_array(Span<const T> values) {
  return Eigen::Map<const Eigen::Array<T, Eigen::Dynamic, 1>>(
      values.begin(), static_cast<Eigen::Index>(values.size()));
}

bool offsets_are_sound(Span<const Arc> offsets, std::size_t arc_count) {
  return !offsets.empty() && offsets[0] == 0 &&
         std::is_sorted(offsets.begin(), offsets.end()) &&
         static_cast<std::size_t>(offsets[offsets.size() - 1]) == arc_count;
}

bool neighbours_are_sound(const Graph& graph) {
  bool sound = true;
  for (Node node = 0; node < graph.node_count(); ++node) {
    Node previous = kNoNode;
    for (const Node neighbour : graph.neighbours(node)) {
      sound &= neighbour > previous;
      sound &= neighbour != node;
      previous = neighbour;
    }
    sound &= previous < graph.node_count();
  }
  return sound;
}

}  // namespace

std::optional<WeightRange> inspect_graph(Span<const Arc> offsets,
                                         Span<const Node> neighbours,
                                         Span<const double> weights) {
  if (weights.size() != neighbours.size() ||
      !offsets_are_sound(offsets, neighbours.size()) ||
      !neighbours_are_sound(Graph(offsets, neighbours, weights))) {
    return std::nullopt;
  }
  if (weights.empty()) return WeightRange{};

  // Chunks that fit the cache, so that three reductions cost one pass.
  constexpr std::size_t kChunk = 2048;
  WeightRange range{weights[0], weights[0]};
  for (std::size_t start = 0; start < weights.size(); start += kChunk) {
    const auto chunk = as_array(weights.slice(start, kChunk));
    if (std::isnan(chunk.sum())) return std::nullopt;
    range.lowest = std::min(range.lowest, chunk.minCoeff());
    range.highest = std::max(range.highest, chunk.maxCoeff());
  }
  if (range.lowest <= 0 || std::isinf(range.highest)) return std::nullopt;
  return range;
}

}  // namespace ppimod
