#include "core/graph/builder.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace ppimod {
namespace {

using WeightedEnd = std::pair<Node, double>;

// `repeats` is sorted by weight, which also fixes the rounding of a sum.
double merged_weight(Span<const WeightedEnd> repeats, MergeRule rule) {
  if (rule == MergeRule::kMin) return repeats[0].second;
  if (rule == MergeRule::kMax) return repeats[repeats.size() - 1].second;
  double total = 0;
  for (const WeightedEnd& repeat : repeats) total += repeat.second;
  if (std::isinf(total)) {
    throw std::overflow_error(
        "The weights of a repeated edge sum to infinity.");
  }
  return rule == MergeRule::kSum ? total
                                 : total / static_cast<double>(repeats.size());
}

}  // namespace

GraphBuilder::GraphBuilder(Node node_count, const EdgeList& edges,
                           MergeRule rule, Worker& worker)
    : starts_(static_cast<std::size_t>(node_count) + 1) {
  group_by_higher_end(edges);
  merge_repeats(rule, worker);
  arc_count_ = 2 * starts_.back();
  if (arc_count_ > static_cast<std::size_t>(std::numeric_limits<Arc>::max())) {
    throw std::length_error("A network holds at most 2^31 - 1 stored entries.");
  }
}

void GraphBuilder::group_by_higher_end(const EdgeList& edges) {
  const auto node_count = static_cast<Node>(starts_.size() - 1);
  const auto for_each_edge = [&](auto visit) {
    for (std::size_t row = 0; row < edges.from.size(); ++row) {
      const Node lower = std::min(edges.from[row], edges.to[row]);
      const Node higher = std::max(edges.from[row], edges.to[row]);
      if (lower < edges.first_index ||
          higher - edges.first_index >= node_count) {
        throw std::out_of_range("An edge names a protein that does not exist.");
      }
      visit(lower - edges.first_index, higher - edges.first_index,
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
  std::vector<WeightedEnd> ends;
  std::size_t kept = 0;
  for (std::size_t node = 0; node + 1 < starts_.size(); ++node) {
    ends.clear();
    for (std::size_t at = starts_[node]; at < starts_[node + 1]; ++at) {
      ends.emplace_back(lower_ends_[at], weights_[at]);
    }
    worker.charge(ends.size());
    if (!std::is_sorted(ends.begin(), ends.end())) {
      std::sort(ends.begin(), ends.end());
    }
    starts_[node] = kept;
    for (std::size_t first = 0, last = 0; first < ends.size(); first = last) {
      while (last < ends.size() && ends[last].first == ends[first].first) {
        ++last;
      }
      lower_ends_[kept] = ends[first].first;
      weights_[kept++] = merged_weight({&ends[first], last - first}, rule);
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

  // Edges come by rising higher end, so every column fills in sorted order.
  std::vector<Arc> next(offsets.begin(), offsets.end());
  for_each_edge([&](Node lower, Node higher, double weight) {
    neighbours[next[higher]] = lower;
    weights[next[higher]++] = weight;
    neighbours[next[lower]] = higher;
    weights[next[lower]++] = weight;
  });
}

}  // namespace ppimod
