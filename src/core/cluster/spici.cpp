#include "core/cluster/spici.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "core/base/tolerance.h"

namespace ppimod {
namespace {

constexpr double kWeightBins = 5;

// Both fields change together, so they share a cache line.
struct Protein {
  double degree;   // Weight to unclustered proteins.
  double support;  // Weight to the module that is growing.
};

struct Candidate {
  std::int64_t support;
  Node node;

  bool operator<(const Candidate& other) const {
    return std::tie(support, other.node) < std::tie(other.support, node);
  }
};

class Spici {
 public:
  Spici(const Graph& graph, const SpiciOptions& options, Executor& executor)
      : graph_(graph),
        options_(options),
        executor_(executor),
        proteins_(graph.node_count()),
        clustered_(graph.node_count()),
        supported_(proteins_.size() + 1) {
    for (Node node = 0; node < graph.node_count(); ++node) {
      proteins_[node] = {graph.strength(node), 0};
    }
  }

  // Degrees only fall, so the bucket queue can be lazy: a protein moves down
  // when its old bucket comes up, not each time it loses a neighbour.
  NodeSets run() {
    std::vector<std::vector<Node>> buckets;
    for (Node node = 0; node < graph_.node_count(); ++node) {
      const std::size_t level = rounded_degree(node);
      if (level >= buckets.size()) buckets.resize(level + 1);
      buckets[level].push_back(node);
    }

    NodeSets modules;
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
      for (const Node seed : seeds) {
        if (has_left(seed)) continue;
        grow_module(seed);
        if (members_.size() < options_.min_size) continue;
        std::sort(members_.begin(), members_.end());
        modules.push_back(members_);
      }
    }
    arrange_sets(modules, options_.min_size);
    return modules;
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

  Node choose_partner(Node seed) const {
    Node partner = kNoNode;
    double partner_weight = 0;
    std::pair<int, std::int64_t> best_rank{-1, 0};
    graph_.for_each_edge(seed, [&](Node neighbour, double weight) {
      if (is_clustered(neighbour)) return;
      const std::pair<int, std::int64_t> rank{
          static_cast<int>((weight - kTolerance) * kWeightBins),
          tie_key(proteins_[neighbour].degree)};
      if (rank > best_rank) {
        best_rank = rank;
        partner = neighbour;
        partner_weight = weight;
      }
    });
    return at_least(partner_weight, options_.min_density) ? partner : kNoNode;
  }

  void add_member(Node node) {
    clustered_[node] = 1;
    members_.push_back(node);
    inner_weight_ += proteins_[node].support;

    // The two tests in accepts() imply this much support, and the bound only
    // rises as the module grows. Most neighbours therefore skip the heap.
    const auto next_size =
        static_cast<double>(std::max<std::size_t>(members_.size(), 2) + 1);
    const double least_useful =
        options_.min_support * (options_.min_density - kTolerance) * next_size;

    graph_.for_each_edge(node, [&](Node neighbour, double weight) {
      Protein& protein = proteins_[neighbour];
      supported_[supported_count_] = neighbour;
      supported_count_ += protein.support == 0 ? 1 : 0;
      protein.degree -= weight;
      protein.support += weight;
      if (at_least(protein.support, least_useful) && !is_clustered(neighbour)) {
        candidates_.push_back({tie_key(protein.support), neighbour});
        std::push_heap(candidates_.begin(), candidates_.end());
      }
    });
    executor_.caller().charge(graph_.degree(node));
  }

  // Older entries of a protein rank below its newest, so they surface only once
  // it is a member.
  Node best_candidate() {
    while (!candidates_.empty()) {
      const Node node = candidates_.front().node;
      if (!is_clustered(node)) return node;
      std::pop_heap(candidates_.begin(), candidates_.end());
      candidates_.pop_back();
    }
    return kNoNode;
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
  std::vector<Protein> proteins_;
  std::vector<std::uint8_t> clustered_;
  double clustered_count_ = 0;

  NodeSet members_;
  double inner_weight_ = 0;
  std::vector<Candidate> candidates_;  // A max-heap.
  std::vector<Node> supported_;        // Whose support to reset afterwards.
  std::size_t supported_count_ = 0;
};

}  // namespace

NodeSets spici(const Graph& graph, const SpiciOptions& options,
               Executor& executor) {
  return Spici(graph, options, executor).run();
}

}  // namespace ppimod
