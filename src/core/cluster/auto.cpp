#include "core/cluster/auto.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/tolerance.h"
#include "core/cluster/filter.h"
#include "core/cluster/growth.h"
#include "core/graph/ranking.h"
#include "core/graph/subgraph.h"
#include "core/score/quality.h"
#include "core/score/structure.h"
#include "core/similarity/reinforced.h"

namespace ppimod {
namespace {

constexpr double kTopQuantile = 0.99;
constexpr double kPenalty = 2;
constexpr double kBaseQuality = 0.125;
constexpr std::size_t kSmallestComplex = 3;

// These bound the work: the search ignores fainter edges and sparser sets, and
// does not start again from inside a large set.
constexpr double kFaint = 0.01;
constexpr std::size_t kLargeSet = 100;
constexpr std::size_t kSeedsPerBatch = 64;

// On a scale where a few extreme weights do not dwarf the rest.
std::vector<double> capped_weights(const Graph& graph) {
  if (!graph.weighted()) return {};
  std::vector<double> weights;
  weights.reserve(graph.arc_count());
  graph.for_each_pair(
      [&](Node, Node, Arc arc) { weights.push_back(graph.weight(arc)); });
  const auto top =
      weights.begin() + static_cast<std::ptrdiff_t>(
                            kTopQuantile * static_cast<double>(weights.size()));
  std::nth_element(weights.begin(), top, weights.end());
  const double unit = *top;
  weights.resize(graph.arc_count());
  for (std::size_t arc = 0; arc < weights.size(); ++arc) {
    weights[arc] = std::min(graph.weight(static_cast<Arc>(arc)) / unit, 1.0);
  }
  return weights;
}

// The arrays of a graph without its faint edges.
class StrongEdges {
 public:
  explicit StrongEdges(const Graph& graph) {
    for (Node node = 0; node < graph.node_count(); ++node) {
      graph.for_each_edge(node, [&](Node neighbour, double weight) {
        if (!at_least(weight, kFaint)) return;
        neighbours_.push_back(neighbour);
        weights_.push_back(weight);
      });
      offsets_.push_back(static_cast<Arc>(neighbours_.size()));
    }
  }

  Graph graph() const { return {offsets_, neighbours_, weights_}; }

 private:
  std::vector<Arc> offsets_{0};
  std::vector<Node> neighbours_;
  std::vector<double> weights_;
};

Node closest_partner(const Graph& graph, Node node) {
  Node partner = kNoNode;
  double heaviest = 0;
  graph.for_each_edge(node, [&](Node neighbour, double weight) {
    if (!exceeds(weight, heaviest)) return;
    heaviest = weight;
    partner = neighbour;
  });
  return partner;
}

// Adds a set from each seed. Batches of a fixed size keep the result the same
// on any number of threads.
template <typename Report>
void grow_from_all(const Graph& graph, const Grower& grower,
                   const std::vector<Node>& seeds, NodeSets& sets,
                   Executor& executor, Report report) {
  PerWorker<Grower> growers(executor, grower);
  std::vector<bool> explored(graph.node_count());
  for (std::size_t first = 0; first < seeds.size(); first += kSeedsPerBatch) {
    report(static_cast<double>(first) / graph.node_count());
    NodeSets grown(std::min(kSeedsPerBatch, seeds.size() - first));
    executor.run(grown.size(), [&](std::size_t index, Worker& worker) {
      const Node seed = seeds[first + index];
      if (explored[seed]) return;
      grown[index] =
          growers[worker].grow(seed, closest_partner(graph, seed), worker);
    });
    for (NodeSet& set : grown) {
      if (set.size() >= kLargeSet) {
        for (const Node member : set) explored[member] = true;
      }
      sets.push_back(std::move(set));
    }
  }
}

NodeSets candidates(const Graph& reinforced,
                    const std::vector<double>& strengths, std::size_t min_size,
                    Executor& executor) {
  const StrongEdges strong(reinforced);
  const std::vector<Node> seeds = by_falling_value(strengths);
  const std::array objectives{Objective::kCohesiveness,
                              Objective::kCohesivenessPerMember};
  NodeSets sets;
  double done = 0;
  for (const Objective objective : objectives) {
    const Grower grower(
        strong.graph(), strengths,
        {objective, kPenalty, kFaint, kSmallestComplex,
         std::min(min_size, kSmallestComplex), SeedRule::kStays});
    grow_from_all(strong.graph(), grower, seeds, sets, executor,
                  [&](double share) {
                    executor.set_progress((done + share) / objectives.size());
                  });
    ++done;
  }
  arrange_sets(sets, min_size);
  return sets;
}

}  // namespace

ScoredSets auto_modules(const Graph& graph, const AutoOptions& options,
                        Executor& executor) {
  if (graph.arc_count() == 0) return {};
  const std::vector<double> weights = capped_weights(graph);
  const Graph capped = graph.with_weights(weights);
  const ReinforcedEdges edges = reinforce_edges(capped, executor);
  const Graph reinforced = graph.with_weights(edges.weights);
  const std::vector<double> strengths = reinforced.strengths();
  NodeSets sets = candidates(reinforced, strengths, options.min_size, executor);

  // The bar rises once most of the network's structure is chance.
  const double needed = kBaseQuality * std::max(1.0, 2 * edges.chance);
  std::vector<double> confidences = map_subgraphs<double>(
      reinforced, sets, executor,
      [&](const NodeSet& set, const Graph& inside, Worker&) {
        double volume = 0;
        for (const Node member : set) volume += strengths[member];
        const double inner = total_weight(inside);
        return cohesiveness(inner, volume - 2 * inner, inside.node_count(),
                            kPenalty);
      });
  const std::vector<double> tightness =
      set_qualities(capped, sets, Quality::kDensityRootSize, executor);
  for (std::size_t id = 0; id < sets.size(); ++id) {
    const double quality = confidences[id] * tightness[id];
    confidences[id] = quality / (quality + needed);
  }

  ScoredSets ranked =
      rank_sets(std::move(sets), confidences, options.min_confidence);
  const std::vector<bool> kept = drop_redundant(
      ranked.sets, graph.node_count(), options.max_overlap, executor.caller());
  ScoredSets result;
  for (std::size_t rank = 0; rank < kept.size(); ++rank) {
    if (kept[rank])
      result.add(std::move(ranked.sets[rank]), ranked.scores[rank]);
  }
  return result;
}

}  // namespace ppimod
