#ifndef PPIMOD_BRIDGE_H
#define PPIMOD_BRIDGE_H

// Conversions between R's values and the core's, shared by all exports.

#include <Rcpp/Lightest>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "core/base/executor.h"
#include "core/base/huge_pages.h"
#include "core/graph/graph.h"
#include "core/graph/node_sets.h"

namespace ppimod::bridge {

// These map R's memory without copying, so they refuse to convert a type.
Span<const int> integers(SEXP vector);
Span<const double> doubles(SEXP vector);  // NULL gives an empty span.

// From the list that core_graph() makes in R.
Graph graph(const Rcpp::List& arrays);

// From the list that call_core() makes in R. The executor watches for Ctrl-C.
Executor executor(const Rcpp::List& context);

// Sets cross the border flat: their one-based `members`, and their `sizes`.
NodeSets sets_from_r(const Rcpp::List& sets, Node node_count);
Rcpp::List sets_to_r(const NodeSets& sets);
Rcpp::List scored_sets_to_r(const ScoredSets& found);

// For each of `owner_count` owners, the members that it is paired with.
NodeSets sets_from_pairs(SEXP owners, int owner_count, SEXP members,
                         int member_count);

Rcpp::NumericVector named_numbers(
    std::initializer_list<std::pair<const char*, double>> numbers);

// The value that goes with a name that R has already checked.
template <typename Enum>
Enum choice(const std::string& name,
            std::initializer_list<std::pair<std::string_view, Enum>> choices) {
  for (const auto& [known, value] : choices) {
    if (known == name) return value;
  }
  Rcpp::stop("Unknown choice: " + name);
}

// An R vector of numbers that the caller is about to fill.
template <typename Vector>
Vector unfilled(std::size_t size) {
  Vector values(Rcpp::no_init(static_cast<R_xlen_t>(size)));
  prefer_huge_pages(values.begin(), size * sizeof(*values.begin()));
  return values;
}

// One field of each of several structs.
template <typename Vector, typename Rows, typename Field>
Vector column(const Rows& rows, Field field) {
  auto values = unfilled<Vector>(rows.size());
  auto* value = values.begin();
  for (const auto& row : rows) {
    *value++ =
        static_cast<typename Vector::stored_type>(std::invoke(field, row));
  }
  return values;
}

}  // namespace ppimod::bridge

#endif
