#include "bridge.h"
#include "core/score/complexes.h"
#include "core/score/partition.h"
#include "core/score/quality.h"
#include "core/score/structure.h"

using namespace ppimod;
using Rcpp::Named;

// [[Rcpp::export(rng = false)]]
std::vector<double> cpp_set_qualities(const Rcpp::List& graph,
                                      const Rcpp::List& sets,
                                      const std::string& quality,
                                      const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const Graph view = bridge::graph(graph);
  return set_qualities(
      view, bridge::sets_from_r(sets, view.node_count()),
      bridge::choice<Quality>(quality,
                              {{"density_sqrt_size", Quality::kDensityRootSize},
                               {"density", Quality::kDensity},
                               {"clustering", Quality::kClustering}}),
      executor);
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_score_complexes(const Rcpp::List& modules,
                                        const Rcpp::List& complexes,
                                        int node_count, double threshold,
                                        const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const ComplexScores scores =
      score_complexes(bridge::sets_from_r(modules, node_count),
                      bridge::sets_from_r(complexes, node_count), node_count,
                      threshold, executor.caller());
  return bridge::named_numbers({{"precision", scores.precision},
                                {"recall", scores.recall},
                                {"f_measure", scores.f_measure},
                                {"precision_free", scores.precision_free},
                                {"recall_free", scores.recall_free},
                                {"f_free", scores.f_free},
                                {"specificity", scores.precision},
                                {"sensitivity", scores.sensitivity},
                                {"f_score", scores.f_score},
                                {"perfect", scores.perfect},
                                {"sn", scores.sn},
                                {"ppv", scores.ppv},
                                {"accuracy", scores.accuracy},
                                {"separation", scores.separation},
                                {"mmr", scores.mmr},
                                {"composite", scores.composite}});
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_best_partners(const Rcpp::List& sets,
                             const Rcpp::List& candidates, int node_count,
                             const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const std::vector<Partner> partners =
      best_partners(bridge::sets_from_r(sets, node_count),
                    bridge::sets_from_r(candidates, node_count), node_count,
                    executor.caller());
  const auto one_based = [](const Partner& partner) {
    return partner.id < 0 ? NA_INTEGER : partner.id + 1;
  };
  return Rcpp::List::create(
      Named("partner") =
          bridge::column<Rcpp::IntegerVector>(partners, one_based),
      Named("shared") =
          bridge::column<Rcpp::IntegerVector>(partners, &Partner::shared),
      Named("affinity") =
          bridge::column<Rcpp::NumericVector>(partners, &Partner::affinity));
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_score_partition(const Rcpp::List& graph,
                                        const Rcpp::List& modules,
                                        const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const Graph view = bridge::graph(graph);
  const PartitionScores scores = score_partition(
      view, bridge::sets_from_r(modules, view.node_count()), executor.caller());
  return bridge::named_numbers(
      {{"modularity", scores.modularity},
       {"w_log_v", scores.w_log_v},
       {"modularity_density", scores.modularity_density}});
}

// [[Rcpp::export(rng = false)]]
double cpp_overlapping_modularity(const Rcpp::List& graph,
                                  const Rcpp::List& modules,
                                  const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const Graph view = bridge::graph(graph);
  return overlapping_modularity(
      view, bridge::sets_from_r(modules, view.node_count()), executor);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_set_structures(const Rcpp::List& graph, const Rcpp::List& sets,
                              double penalty, const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const Graph view = bridge::graph(graph);
  const std::vector<SetStructure> rows = set_structures(
      view, bridge::sets_from_r(sets, view.node_count()), penalty, executor);
  const auto numbers = [&](double SetStructure::*field) {
    return bridge::column<Rcpp::NumericVector>(rows, field);
  };
  return Rcpp::List::create(
      Named("edges") =
          bridge::column<Rcpp::IntegerVector>(rows, &SetStructure::edges),
      Named("inner_weight") = numbers(&SetStructure::inner_weight),
      Named("boundary_weight") = numbers(&SetStructure::boundary_weight),
      Named("density") = numbers(&SetStructure::density),
      Named("mean_degree") = numbers(&SetStructure::mean_degree),
      Named("conductance") = numbers(&SetStructure::conductance),
      Named("cohesiveness") = numbers(&SetStructure::cohesiveness),
      Named("clustering") = numbers(&SetStructure::clustering));
}
