#include "core/cluster/facpin.h"

#include <algorithm>
#include <vector>

#include "core/base/disjoint_sets.h"
#include "core/base/tolerance.h"
#include "core/graph/ranking.h"
#include "core/similarity/measures.h"

namespace ppimod {

namespace {

// R(u -> v) and R(v -> u) share their numerator, so the second test of the
// method compares the two degrees, and either gives the other.
class JoinTest {
 public:
  JoinTest(const Graph& graph, double mu, Executor& executor)
      : half_mu_(mu / 2),
        strengths_(graph.strengths()),
        relative_(arc_similarities(graph, Similarity::kRelative, executor)) {}

  const std::vector<double>& strengths() const { return strengths_; }
  double relative(Arc arc) const { return relative_[arc]; }

  double reversed(Arc arc, Node from, Node to) const {
    return relative_[arc] * (strengths_[from] + 1) / (strengths_[to] + 1);
  }

  bool passes(double relative, Node joiner, Node host) const {
    return exceeds(relative, half_mu_) &&
           at_least(strengths_[host], strengths_[joiner]);
  }

 private:
  double half_mu_;
  std::vector<double> strengths_;
  std::vector<double> relative_;
};

void join_first(const Graph& graph, const JoinTest& test,
                DisjointSets& clusters, Worker& worker) {
  std::vector<bool> assigned(graph.node_count());
  const std::vector<Node> hosts = by_falling_value(test.strengths());
  for (const Node host : hosts) {
    for (Arc arc = graph.first_arc(host); arc < graph.end_arc(host); ++arc) {
      const Node joiner = graph.target(arc);
      if (assigned[joiner] ||
          !test.passes(test.reversed(arc, host, joiner), joiner, host)) {
        continue;
      }
      clusters.unite(joiner, host);
      assigned[joiner] = true;
      assigned[host] = true;
    }
    worker.charge(graph.degree(host));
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
