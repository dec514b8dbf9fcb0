#include "core/cluster/spici.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "core/base/tolerance.h"
#include "core/cluster/candidate_queue.h"

namespace ppimod {
namespace {

constexpr double kWeightBins = 5;

// Both fields change together, so they share a cache line.
template <typename Weight>
struct Protein {
  Weight degree;   // To unclustered proteins.
  Weight support;  // To the module that is growing.
};

// Without weights, counting in small integers keeps the records in the cache.
template <typename Weight>
class Spici {
 public:
  Spici(const Graph& graph, const SpiciOptions& options, Executor& executor)
      : graph_(graph),
        options_(options),
        executor_(executor),
        proteins_(graph.node_count()),
        clustered_(graph.node_count()),
        supported_(proteins_.size() + 1),
        open_arcs_(proteins_.size() + 1) {
    for (Node node = 0; node < graph.node_count(); ++node) {
      proteins_[node] = {static_cast<Weight>(graph.strength(node)), 0};
      total_strength_ += proteins_[node].degree;
    }
  }

  // Degrees only fall, so the bucket queue can be lazy: a protein moves down
  // when its old bucket comes up, not each time it loses a neighbour.
  SpiciResult run() {
    std::vector<std::vector<Node>> buckets;
    for (Node node = 0; node < graph_.node_count(); ++node) {
      const std::size_t level = rounded_degree(node);
      if (level >= buckets.size()) buckets.resize(level + 1);
      buckets[level].push_back(node);
    }

    for (std::size_t level = buckets.size(); level-- > 0;) {
      std::vector<Node> seeds = std::move(buckets[level]);
      const auto has_left = [&](Node node) {
        if (is_clustered(node)) return true;
        const std::size_t current = rounded_degree(node);
        if (current < level) buckets[current].push_back(node);
        return current < level;
      };
      seeds.erase(std::remove_if(seeds.begin(), seeds.end(), has_left),
                  seeds.end());
      std::sort(seeds.begin(), seeds.end());
      for (std::size_t at = 0; at < seeds.size(); ++at) {
        if (has_left(seeds[at])) continue;
        if (at + 1 < seeds.size()) graph_.prefetch(seeds[at + 1]);
        grow_module(seeds[at]);
        record_module();
      }
    }
    arrange_sets(result_.modules, options_.min_size);
    return std::move(result_);
  }

 private:
  bool is_clustered(Node node) const { return clustered_[node] != 0; }

  std::size_t rounded_degree(Node node) const {
    return static_cast<std::size_t>(
        std::max(0.0, proteins_[node].degree + 0.5 + kTolerance));
  }

  void grow_module(Node seed) {
    members_.clear();
    inner_weight_ = 0;
    const Node partner = choose_partner(seed);
    if (partner != kNoNode) graph_.prefetch(partner);
    add_member(seed);
    if (partner != kNoNode) {
      add_member(partner);
      for (Node next = best_candidate(); next != kNoNode && accepts(next);
           next = best_candidate()) {
        add_member(next);
      }
    }

    for (std::size_t i = 0; i < supported_count_; ++i) {
      proteins_[supported_[i]].support = 0;
    }
    supported_count_ = 0;
    candidates_.clear();
    clustered_count_ += static_cast<double>(members_.size());
    executor_.set_progress(clustered_count_ / graph_.node_count());
  }

  void record_module() {
    const double total = total_strength_ > 0 ? total_strength_ : 1;
    const bool kept = members_.size() >= options_.min_size;
    double volume = 0;
    for (const Node member : members_) {
      const double share = graph_.strength(member) / total;
      volume += share;
      if (!kept) result_.modularity -= share * share;
    }
    if (!kept) return;
    result_.modularity += 2 * inner_weight_ / total - volume * volume;
    std::sort(members_.begin(), members_.end());
    result_.modules.push_back(members_);
  }

  // The arcs to unclustered neighbours. Listing them first, without a branch,
  // lets the processor fetch many of their records at once.
  Span<const Arc> open_arcs(Node node) {
    std::size_t count = 0;
    for (Arc arc = graph_.first_arc(node), end = graph_.end_arc(node);
         arc < end; ++arc) {
      open_arcs_[count] = arc;
      count += 1U - clustered_[graph_.target(arc)];
    }
    return {open_arcs_.data(), count};
  }

  Weight weight(Arc arc) const {
    if constexpr (std::is_integral_v<Weight>) return 1;
    return static_cast<Weight>(graph_.weight(arc));
  }

  Node choose_partner(Node seed) {
    Arc best = -1;
    std::pair<int, std::int64_t> best_rank{-1, 0};
    for (const Arc arc : open_arcs(seed)) {
      const std::pair<int, std::int64_t> rank{
          static_cast<int>((weight(arc) - kTolerance) * kWeightBins),
          tie_key(proteins_[graph_.target(arc)].degree)};
      if (rank > best_rank) {
        best_rank = rank;
        best = arc;
      }
    }
    return best >= 0 && at_least(weight(best), options_.min_density)
               ? graph_.target(best)
               : kNoNode;
  }

  // The two tests in accepts() imply this much support, and the bound only
  // rises as the module grows. Most neighbours therefore never become
  // candidates.
  double least_useful_support() const {
    const auto next_size =
        static_cast<double>(std::max<std::size_t>(members_.size(), 2) + 1);
    return options_.min_support *
           std::max(0.0, options_.min_density - kTolerance) * next_size;
  }

  template <typename Test>
  Span<const Arc> keep_arcs(Span<const Arc> arcs, Test test) {
    std::size_t count = 0;
    for (const Arc arc : arcs) {
      open_arcs_[count] = arc;
      count += test(arc, proteins_[graph_.target(arc)].support) ? 1 : 0;
    }
    return {open_arcs_.data(), count};
  }

  void add_member(Node node) {
    clustered_[node] = 1;
    members_.push_back(node);
    inner_weight_ += proteins_[node].support;

    const Span<const Arc> arcs = open_arcs(node);
    std::size_t count = supported_count_;
    for (const Arc arc : arcs) {
      const Node neighbour = graph_.target(arc);
      Protein<Weight>& protein = proteins_[neighbour];
      supported_[count] = neighbour;
      count += protein.support == 0 ? 1 : 0;
      protein.degree -= weight(arc);
      protein.support += weight(arc);
    }
    supported_count_ = count;

    // The arcs are narrowed down twice more, in place and without branches.
    const double least_useful = least_useful_support() - kTolerance;
    const Span<const Arc> useful = keep_arcs(
        arcs, [&](Arc, double support) { return support >= least_useful; });
    for (const Arc arc : useful) {
      candidates_.add(proteins_[graph_.target(arc)].support,
                      graph_.target(arc));
    }
    // With a second edge to the module, a protein is likely to join.
    const auto is_second = [&](Arc arc, double support) {
      const double before = support - weight(arc);
      return (before > 0) & (before <= 1);
    };
    for (const Arc arc : keep_arcs(useful, is_second))
      graph_.prefetch(graph_.target(arc));
    executor_.caller().charge(graph_.degree(node));
  }

  Node best_candidate() {
    return candidates_.best(least_useful_support(), clustered_);
  }

  bool accepts(Node node) const {
    const double support = proteins_[node].support;
    const auto size = static_cast<double>(members_.size() + 1);
    const double density = (inner_weight_ + support) / (size * (size - 1) / 2);
    return at_least(density, options_.min_density) &&
           at_least(support, options_.min_support * density * size);
  }

  const Graph& graph_;
  SpiciOptions options_;
  Executor& executor_;
  SpiciResult result_;
  double total_strength_ = 0;
  std::vector<Protein<Weight>> proteins_;
  std::vector<std::uint8_t> clustered_;
  double clustered_count_ = 0;

  NodeSet members_;
  double inner_weight_ = 0;
  CandidateQueue candidates_;
  std::vector<Node> supported_;  // Whose support to reset afterwards.
  std::size_t supported_count_ = 0;
  std::vector<Arc> open_arcs_;
};

}  // namespace

SpiciResult spici(const Graph& graph, const SpiciOptions& options,
                  Executor& executor) {
  if (graph.weighted()) return Spici<double>(graph, options, executor).run();
  Node highest_degree = 0;
  for (Node node = 0; node < graph.node_count(); ++node) {
    highest_degree = std::max(highest_degree, graph.degree(node));
  }
  return highest_degree <= INT16_MAX
             ? Spici<std::int16_t>(graph, options, executor).run()
             : Spici<Node>(graph, options, executor).run();
}

}  // namespace ppimod
