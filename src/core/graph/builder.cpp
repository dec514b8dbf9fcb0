#include "core/graph/builder.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace ppimod {
namespace {

double merged_weight(double earlier, double later, MergeRule rule) {
  if (rule == MergeRule::kMin) return std::min(earlier, later);
  if (rule == MergeRule::kMax) return std::max(earlier, later);
  if (std::isinf(earlier + later)) {
    throw std::overflow_error(
        "The weights of a repeated edge sum to infinity.");
  }
  return earlier + later;
}

}  // namespace

GraphBuilder::GraphBuilder(const EdgeList& edges, MergeRule rule,
                           Worker& worker)
    : starts_(edges.nodes.size() + 1) {
  group_by_higher_end(edges);
  merge_repeats(rule, worker);
  arc_count_ = 2 * starts_.back();
  if (arc_count_ > static_cast<std::size_t>(std::numeric_limits<Arc>::max())) {
    throw std::length_error("A network holds at most 2^31 - 1 stored entries.");
  }
}

void GraphBuilder::group_by_higher_end(const EdgeList& edges) {
  const auto node_at = [&](Node end) {
    return edges.nodes.at(end - edges.first_index) - edges.first_index;
  };
  const auto for_each_edge = [&](auto visit) {
    for (std::size_t row = 0; row < edges.from.size(); ++row) {
      const Node from = node_at(edges.from[row]);
      const Node to = node_at(edges.to[row]);
      visit(std::min(from, to), std::max(from, to),
            edges.weights.empty() ? 1 : edges.weights[row]);
    }
  };

  for_each_edge([&](Node lower, Node higher, double weight) {
    if (lower == higher) {
      ++repairs_.loops;
    } else if (weight == 0) {
      ++repairs_.zero_weights;
    } else {
      ++starts_[higher + 1];
    }
  });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

  lower_ends_.resize(starts_.back());
  weights_.resize(starts_.back());
  std::vector<std::size_t> next = starts_;
  for_each_edge([&](Node lower, Node higher, double weight) {
    if (lower == higher || weight == 0) return;
    lower_ends_[next[higher]] = lower;
    weights_[next[higher]++] = weight;
  });
}

void GraphBuilder::merge_repeats(MergeRule rule, Worker& worker) {
  std::vector<std::pair<Node, double>> ends;
  std::vector<Node> places(starts_.size(), kNoNode);  // Among the kept ends.
  std::vector<double> counts;
  std::size_t kept = 0;
  for (std::size_t node = 0; node + 1 < starts_.size(); ++node) {
    ends.clear();
    for (std::size_t at = starts_[node]; at < starts_[node + 1]; ++at) {
      ends.emplace_back(lower_ends_[at], weights_[at]);
    }
    worker.charge(ends.size());
    // The order of a sum decides its rounding.
    if (rule == MergeRule::kSum || rule == MergeRule::kMean) {
      std::sort(ends.begin(), ends.end());
    }
    const std::size_t first = starts_[node] = kept;
    counts.clear();
    for (const auto& [lower, weight] : ends) {
      Node& place = places[lower];
      if (place == kNoNode) {
        place = static_cast<Node>(counts.size());
        counts.push_back(1);
        lower_ends_[kept] = lower;
        weights_[kept++] = weight;
      } else {
        ++counts[place];
        weights_[first + place] =
            merged_weight(weights_[first + place], weight, rule);
      }
    }
    for (std::size_t at = first; at < kept; ++at) {
      places[lower_ends_[at]] = kNoNode;
      if (rule == MergeRule::kMean) weights_[at] /= counts[at - first];
    }
  }
  repairs_.repeats = starts_.back() - kept;
  starts_.back() = kept;
}

void GraphBuilder::write(Span<Arc> offsets, Span<Node> neighbours,
                         Span<double> weights) const {
  const auto node_count = static_cast<Node>(starts_.size() - 1);
  const auto for_each_edge = [&](auto visit) {
    for (Node higher = 0; higher < node_count; ++higher) {
      for (std::size_t at = starts_[higher]; at < starts_[higher + 1]; ++at) {
        visit(lower_ends_[at], higher, weights_[at]);
      }
    }
  };

  std::fill(offsets.begin(), offsets.end(), 0);
  for_each_edge([&](Node lower, Node higher, double) {
    ++offsets[lower + 1];
    ++offsets[higher + 1];
  });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());

  // Nothing is sorted. Edges come by rising higher end, so the end of each
  // column fills in order; its mirror image then fills the start in order.
  std::vector<Arc> next(node_count);
  for (Node node = 0; node < node_count; ++node) {
    next[node] =
        offsets[node] + static_cast<Arc>(starts_[node + 1] - starts_[node]);
  }
  for_each_edge([&](Node lower, Node higher, double weight) {
    neighbours[next[lower]] = higher;
    weights[next[lower]++] = weight;
  });
  std::copy(offsets.begin(), offsets.end() - 1, next.begin());
  for (Node lower = 0; lower < node_count; ++lower) {
    for (Arc arc = next[lower]; arc < offsets[lower + 1]; ++arc) {
      const Arc mirror = next[neighbours[arc]]++;
      neighbours[mirror] = lower;
      weights[mirror] = weights[arc];
    }
  }
}

}  // namespace ppimod
