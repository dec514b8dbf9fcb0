#include "core/score/agreement.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/graph/ranking.h"
#include "core/graph/set_index.h"

namespace ppimod {
namespace {

constexpr double kRecovered = 0.5;

struct Match {
  SetId id = -1;
  double jaccard = 0;
};

class RunIndex {
 public:
  RunIndex(const std::vector<NodeSets>& runs, Node node_count)
      : index_(node_count), run_count_(runs.size()) {
    for (std::size_t run = 0; run < runs.size(); ++run) {
      for (const NodeSet& set : runs[run]) {
        index_.add(set);
        sets_.push_back(&set);
        runs_.push_back(run);
      }
    }
  }

  // Calls visit(partner, jaccard) for each run that has a partner.
  template <typename Visit>
  void for_each_partner(const NodeSet& set, Worker& worker, Visit visit) {
    std::vector<Match> best(run_count_);
    worker.charge(
        index_.for_each_overlap(set, [&](SetId id, std::size_t shared) {
          const double jaccard =
              static_cast<double>(shared) /
              static_cast<double>(set.size() + sets_[id]->size() - shared);
          Match& match = best[runs_[id]];
          if (std::pair(jaccard, -id) > std::pair(match.jaccard, -match.id)) {
            match = {id, jaccard};
          }
        }));
    for (const Match& match : best) {
      if (match.id >= 0) visit(*sets_[match.id], match.jaccard);
    }
  }

 private:
  SetIndex index_;
  std::size_t run_count_;
  std::vector<const NodeSet*> sets_;
  std::vector<std::size_t> runs_;
};

NodeSet majority_of_partners(const NodeSet& set, std::size_t min_runs,
                             RunIndex& index, Worker& worker) {
  std::map<Node, std::size_t> votes;
  std::size_t voters = 0;
  index.for_each_partner(set, worker,
                         [&](const NodeSet& partner, double jaccard) {
                           if (jaccard < kRecovered) return;
                           ++voters;
                           for (const Node member : partner) ++votes[member];
                         });
  NodeSet majority;
  for (const auto& [member, count] : votes) {
    if (voters >= min_runs && 2 * count > voters) majority.push_back(member);
  }
  return majority;
}

}  // namespace

Stability stability(const NodeSets& modules, const std::vector<NodeSets>& runs,
                    Node node_count, Worker& worker) {
  RunIndex index(runs, node_count);
  const auto run_count = static_cast<double>(runs.size());
  Stability found;
  for (const NodeSet& module : modules) {
    double total = 0;
    double recovered = 0;
    std::vector<double> held(module.size());
    index.for_each_partner(
        module, worker, [&](const NodeSet& partner, double jaccard) {
          total += jaccard;
          recovered += jaccard >= kRecovered ? 1 : 0;
          for (std::size_t at = 0; at < module.size(); ++at) {
            if (std::binary_search(partner.begin(), partner.end(),
                                   module[at])) {
              ++held[at];
            }
          }
        });
    found.jaccard.push_back(total / run_count);
    found.recovered.push_back(recovered / run_count);
    for (const double count : held) found.members.push_back(count / run_count);
  }
  return found;
}

ScoredSets consensus(const std::vector<NodeSets>& runs, Node node_count,
                     std::size_t min_runs, std::size_t min_size,
                     Worker& worker) {
  RunIndex index(runs, node_count);
  NodeSets seeds;
  for (const NodeSets& run : runs) {
    seeds.insert(seeds.end(), run.begin(), run.end());
  }
  arrange_sets(seeds, 1);
  NodeSets sets;
  for (const NodeSet& seed : seeds) {
    sets.push_back(majority_of_partners(seed, min_runs, index, worker));
  }
  arrange_sets(sets, min_size);
  const Stability scores = stability(sets, runs, node_count, worker);
  return rank_sets(std::move(sets), scores.jaccard);
}

std::vector<std::size_t> shared_with_other_runs(const NodeSets& sets,
                                                Span<const int> runs,
                                                Node node_count,
                                                Worker& worker) {
  SetIndex index(node_count, sets);
  std::vector<std::size_t> most(sets.size());
  for (std::size_t own = 0; own < sets.size(); ++own) {
    worker.charge(
        index.for_each_overlap(sets[own], [&](SetId id, std::size_t shared) {
          if (runs.at(id) != runs.at(own))
            most[own] = std::max(most[own], shared);
        }));
  }
  return most;
}

}  // namespace ppimod
