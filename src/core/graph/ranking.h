#ifndef PPIMOD_CORE_GRAPH_RANKING_H
#define PPIMOD_CORE_GRAPH_RANKING_H

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/base/tolerance.h"
#include "core/graph/node_sets.h"

namespace ppimod {

// The proteins in order of falling value; the lower index wins a tie.
inline std::vector<Node> by_falling_value(const std::vector<double>& values) {
  std::vector<std::pair<std::int64_t, Node>> keyed;
  keyed.reserve(values.size());
  for (const double value : values) {
    keyed.emplace_back(-tie_key(value), static_cast<Node>(keyed.size()));
  }
  std::sort(keyed.begin(), keyed.end());
  std::vector<Node> order;
  order.reserve(keyed.size());
  for (const auto& [key, node] : keyed) order.push_back(node);
  return order;
}

// The sets by falling score; the earlier wins a tie.
inline ScoredSets rank_sets(NodeSets sets, const std::vector<double>& scores) {
  ScoredSets ranked;
  for (const auto id : by_falling_value(scores)) {
    ranked.add(std::move(sets[id]), scores[id]);
  }
  return ranked;
}

}  // namespace ppimod

#endif
