#include "core/score/complexes.h"

#include <algorithm>
#include <cmath>

#include "core/base/tolerance.h"
#include "core/score/assignment.h"

namespace ppimod {
namespace {

double ratio(double part, double whole) { return whole > 0 ? part / whole : 0; }

double harmonic_mean(double a, double b) { return ratio(2 * a * b, a + b); }

// How well the sets of one side are covered by their best partners.
struct Coverage {
  double count = 0;
  double matched = 0;
  double total_affinity = 0;
  std::size_t perfect = 0;

  Coverage(const std::vector<Partner>& partners, double threshold) {
    for (const Partner& partner : partners) {
      ++count;
      matched +=
          partner.id >= 0 && at_least(partner.affinity, threshold) ? 1 : 0;
      total_affinity += partner.affinity;
      perfect += partner.affinity == 1 ? 1 : 0;
    }
  }
};

// A row or a column of the table of overlaps.
struct Margin {
  double total = 0;
  double largest = 0;

  void add(std::size_t shared) {
    total += static_cast<double>(shared);
    largest = std::max(largest, static_cast<double>(shared));
  }
};

// The scores that need every overlap, not only the best.
void score_overlaps(const NodeSets& modules, const NodeSets& complexes,
                    Node node_count, Worker& worker, ComplexScores& scores) {
  SetIndex index(node_count, modules);
  std::vector<Margin> rows(complexes.size());
  std::vector<Margin> columns(modules.size());
  std::vector<std::vector<Offer>> offers(complexes.size());
  for (std::size_t row = 0; row < complexes.size(); ++row) {
    const NodeSet& complex = complexes[row];
    worker.charge(index.for_each_overlap(complex, [&](SetId id,
                                                      std::size_t shared) {
      rows[row].add(shared);
      columns[id].add(shared);
      offers[row].push_back({id, neighbourhood_affinity(shared, complex.size(),
                                                        modules[id].size())});
    }));
  }

  double recovered = 0;
  double members = 0;
  double separation = 0;
  for (std::size_t row = 0; row < complexes.size(); ++row) {
    recovered += rows[row].largest;
    members += static_cast<double>(complexes[row].size());
    index.for_each_overlap(complexes[row], [&](SetId id, std::size_t shared) {
      separation += static_cast<double>(shared * shared) /
                    (rows[row].total * columns[id].total);
    });
  }
  double predicted = 0;
  double overlaps = 0;
  for (const Margin& column : columns) {
    predicted += column.largest;
    overlaps += column.total;
  }

  scores.sn = ratio(recovered, members);
  scores.ppv = ratio(predicted, overlaps);
  scores.accuracy = std::sqrt(scores.sn * scores.ppv);
  scores.separation =
      ratio(separation, std::sqrt(complexes.size() * modules.size()));
  scores.mmr = ratio(
      heaviest_matching(offers, static_cast<SetId>(modules.size()), worker),
      static_cast<double>(complexes.size()));
}

}  // namespace

std::vector<Partner> best_partners(const NodeSets& sets,
                                   const NodeSets& candidates, Node node_count,
                                   Worker& worker) {
  SetIndex index(node_count, candidates);
  std::vector<Partner> partners;
  for (const NodeSet& set : sets) {
    Partner best;
    worker.charge(
        index.for_each_overlap(set, [&](SetId id, std::size_t shared) {
          const double affinity =
              neighbourhood_affinity(shared, set.size(), candidates[id].size());
          if (affinity > best.affinity ||
              (affinity == best.affinity && id < best.id)) {
            best = {id, shared, affinity};
          }
        }));
    partners.push_back(best);
  }
  return partners;
}

ComplexScores score_complexes(const NodeSets& modules,
                              const NodeSets& complexes, Node node_count,
                              double threshold, Worker& worker) {
  const Coverage found(best_partners(modules, complexes, node_count, worker),
                       threshold);
  const Coverage known(best_partners(complexes, modules, node_count, worker),
                       threshold);
  ComplexScores scores{};
  scores.precision = ratio(found.matched, found.count);
  scores.recall = ratio(known.matched, known.count);
  scores.f_measure = harmonic_mean(scores.precision, scores.recall);
  scores.precision_free = ratio(found.total_affinity, found.count);
  scores.recall_free = ratio(known.total_affinity, known.count);
  scores.f_free = harmonic_mean(scores.precision_free, scores.recall_free);
  scores.sensitivity =
      ratio(found.matched, found.matched + known.count - known.matched);
  scores.f_score = harmonic_mean(scores.precision, scores.sensitivity);
  scores.perfect = found.perfect;
  score_overlaps(modules, complexes, node_count, worker, scores);
  scores.composite = scores.recall + scores.accuracy + scores.mmr;
  return scores;
}

}  // namespace ppimod
