#include "bridge.h"
#include "core/graph/builder.h"
#include "core/graph/inspect.h"

using namespace ppimod;
using Rcpp::Named;

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_build_graph(SEXP nodes, SEXP from, SEXP to, SEXP weights,
                           const std::string& rule, const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  const GraphBuilder builder(
      {bridge::integers(from), bridge::integers(to), bridge::doubles(weights),
       bridge::integers(nodes), 1},
      bridge::choice<MergeRule>(rule, {{"max", MergeRule::kMax},
                                       {"min", MergeRule::kMin},
                                       {"mean", MergeRule::kMean},
                                       {"sum", MergeRule::kSum}}),
      executor.caller());

  const std::size_t arcs = builder.arc_count();
  Rcpp::IntegerVector offsets(Rcpp::no_init(Rf_xlength(nodes) + 1));
  Rcpp::IntegerVector neighbours(Rcpp::no_init(static_cast<R_xlen_t>(arcs)));
  Rcpp::NumericVector values(Rcpp::no_init(static_cast<R_xlen_t>(arcs)));
  builder.write({offsets.begin(), static_cast<std::size_t>(offsets.size())},
                {neighbours.begin(), arcs}, {values.begin(), arcs});
  return Rcpp::List::create(
      Named("offsets") = offsets, Named("neighbours") = neighbours,
      Named("weights") = values, Named("loops") = builder.repairs().loops,
      Named("zero_weights") = builder.repairs().zero_weights,
      Named("repeats") = builder.repairs().repeats);
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_inspect_graph(SEXP offsets, SEXP neighbours,
                                      SEXP weights) {
  const std::optional<WeightRange> range =
      inspect_graph(bridge::integers(offsets), bridge::integers(neighbours),
                    bridge::doubles(weights));
  if (!range) return {};
  return Rcpp::NumericVector::create(range->lowest, range->highest);
}

// Each protein's set in the given `order`, or NULL if the sets overlap.
// Proteins in none are numbered on after the sets.
// [[Rcpp::export(rng = false)]]
SEXP cpp_membership(const Rcpp::List& sets, SEXP order) {
  const Span<const int> places = bridge::integers(order);
  const Span<const int> members = bridge::integers(sets["members"]);
  std::vector<int> groups(places.size());
  int group = 0;
  std::size_t start = 0;
  for (const int size : bridge::integers(sets["sizes"])) {
    ++group;
    for (const int member : members.slice(start, size)) {
      if (std::exchange(groups.at(member - 1), group) != 0) return R_NilValue;
      ++start;
    }
  }
  for (int& own : groups) {
    if (own == 0) own = ++group;
  }
  return bridge::column<Rcpp::IntegerVector>(
      places, [&](int place) { return groups.at(place - 1); });
}
