#include "core/cluster/facpin.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/base/disjoint_sets.h"
#include "core/base/tolerance.h"
#include "core/similarity/measures.h"

namespace ppimod {

namespace {

// R(u -> v) and R(v -> u) share their numerator, so the second test of the
// method compares the two degrees.
class JoinTest {
 public:
  JoinTest(const Graph& graph, double mu, Executor& executor)
      : half_mu_(mu / 2),
        strengths_(graph.strengths()),
        relative_(arc_similarities(graph, Similarity::kRelative, executor)) {}

  const std::vector<double>& strengths() const { return strengths_; }
  double relative(Arc arc) const { return relative_[arc]; }

  bool passes(double relative, Node joiner, Node host) const {
    return exceeds(relative, half_mu_) &&
           at_least(strengths_[host], strengths_[joiner]);
  }

 private:
  double half_mu_;
  std::vector<double> strengths_;
  std::vector<double> relative_;
};

// Hosts take turns by falling degree, and a protein is only ever free to join
// the first that it passes the test for.
void join_first(const Graph& graph, const JoinTest& test,
                DisjointSets& clusters, Worker& worker) {
  using Turn = std::pair<std::int64_t, Node>;
  std::vector<std::pair<Turn, Node>> joins;
  for (Node joiner = 0; joiner < graph.node_count(); ++joiner) {
    Turn first{1, kNoNode};
    for (Arc arc = graph.first_arc(joiner); arc < graph.end_arc(joiner);
         ++arc) {
      const Node host = graph.target(arc);
      if (!test.passes(test.relative(arc), joiner, host)) continue;
      first = std::min(first, {-tie_key(test.strengths()[host]), host});
    }
    if (first.second != kNoNode) joins.emplace_back(first, joiner);
    worker.charge(graph.degree(joiner));
  }
  std::sort(joins.begin(), joins.end());

  std::vector<bool> hosting(graph.node_count());
  for (const auto& [turn, joiner] : joins) {
    if (hosting[joiner]) continue;
    clusters.unite(joiner, turn.second);
    hosting[turn.second] = true;
  }
}

void join_best(const Graph& graph, const JoinTest& test, DisjointSets& clusters,
               Worker& worker) {
  for (Node joiner = 0; joiner < graph.node_count(); ++joiner) {
    Node best = joiner;
    double highest = 0;
    for (Arc arc = graph.first_arc(joiner); arc < graph.end_arc(joiner);
         ++arc) {
      const double relative = test.relative(arc);
      if (exceeds(relative, highest) &&
          test.passes(relative, joiner, graph.target(arc))) {
        best = graph.target(arc);
        highest = relative;
      }
    }
    clusters.unite(joiner, best);
    worker.charge(graph.degree(joiner));
  }
}

}  // namespace

NodeSets facpin(const Graph& graph, const FacpinOptions& options,
                Executor& executor) {
  const JoinTest test(graph, options.mu, executor);
  DisjointSets clusters(graph.node_count());
  if (options.assignment == Assignment::kFirst) {
    join_first(graph, test, clusters, executor.caller());
  } else {
    join_best(graph, test, clusters, executor.caller());
  }
  NodeSets modules = group_by_label(clusters.labels(), options.min_size);
  arrange_sets(modules, options.min_size);
  return modules;
}

}  // namespace ppimod
