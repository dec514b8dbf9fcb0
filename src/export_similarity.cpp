// The methods that rest on common neighbours.

#include "bridge.h"
#include "core/cluster/facpin.h"
#include "core/cluster/hcpin.h"
#include "core/cluster/scan.h"
#include "core/similarity/measures.h"

using namespace ppimod;
using Rcpp::Named;

// In the order of network_edges().
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_edge_similarity(const Rcpp::List& graph,
                               const std::string& measure,
                               const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const Graph view = bridge::graph(graph);
  const auto similarity = bridge::choice<Similarity>(
      measure, {{"sigma", Similarity::kStructural},
                {"relative", Similarity::kRelative},
                {"ecv", Similarity::kClusteringValue},
                {"ecc", Similarity::kClusteringCoefficient}});
  const std::vector<double> values =
      arc_similarities(view, similarity, executor);
  std::vector<double> forward;
  std::vector<double> reverse;
  view.for_each_pair([&](Node from, Node to, Arc arc) {
    forward.push_back(values[arc]);
    if (similarity == Similarity::kRelative)
      reverse.push_back(values[view.arc_to(to, from)]);
  });
  return Rcpp::List::create(Named("similarity") = forward,
                            Named("reverse") = reverse);
}

// One run for each pair of `epsilons` and `mus`, its roles in the given
// `order` and named by `proteins`.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_scan(const Rcpp::List& graph,
                    const std::vector<double>& epsilons,
                    const std::vector<int>& mus, SEXP order, SEXP proteins,
                    bool overlap, std::size_t min_size,
                    const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const Graph view = bridge::graph(graph);
  Scan scan(view, executor);
  const Rcpp::CharacterVector names{"core", "border", "hub", "outlier"};
  const SEXP* const role_names = STRING_PTR_RO(names);
  Rcpp::List runs(epsilons.size());
  for (R_xlen_t run = 0; run < runs.size(); ++run) {
    const ScanResult result =
        scan.run({epsilons.at(run), mus.at(run), overlap, min_size});
    Rcpp::CharacterVector roles(result.roles.size());
    roles.names() = proteins;
    R_xlen_t at = 0;
    for (const int place : bridge::integers(order)) {
      SET_STRING_ELT(roles, at++,
                     role_names[static_cast<int>(result.roles.at(place - 1))]);
    }
    runs[run] =
        Rcpp::List::create(Named("sets") = bridge::sets_to_r(result.modules),
                           Named("roles") = roles);
  }
  return runs;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_facpin(const Rcpp::List& graph, double mu,
                      const std::string& assign, std::size_t min_size,
                      const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const auto assignment = bridge::choice<Assignment>(
      assign, {{"first", Assignment::kFirst}, {"best", Assignment::kBest}});
  return bridge::sets_to_r(
      facpin(bridge::graph(graph), {mu, assignment, min_size}, executor));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_hcpin(const Rcpp::List& graph, double lambda,
                     std::size_t min_size, const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  return bridge::sets_to_r(
      hcpin(bridge::graph(graph), {lambda, min_size}, executor));
}
