// Steps on character vectors that take R many times as long, or as much memory.

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "bridge.h"

using Rcpp::Named;

namespace {

// R keeps one copy of each string, so an address identifies it.
class StringTable {
 public:
  // The string's one-based place among the distinct ones.
  int place(SEXP string) {
    if (2 * distinct_.size() >= slots_.size()) grow();
    Slot& slot = find(string);
    if (slot.string == nullptr) {
      distinct_.push_back(string);
      slot = {string, static_cast<int>(distinct_.size())};
    }
    return slot.place;
  }

  const std::vector<SEXP>& distinct() const { return distinct_; }

 private:
  struct Slot {
    SEXP string = nullptr;
    int place = 0;
  };

  Slot& find(SEXP string) {
    constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
    const std::size_t mask = slots_.size() - 1;
    std::size_t at =
        reinterpret_cast<std::uintptr_t>(string) * kGoldenRatio >> 32U & mask;
    while (slots_[at].string != string && slots_[at].string != nullptr) {
      at = (at + 1) & mask;
    }
    return slots_[at];
  }

  void grow() {
    slots_.assign(2 * slots_.size(), {});
    int place = 0;
    for (SEXP string : distinct_) find(string) = {string, ++place};
  }

  std::vector<Slot> slots_{256};
  std::vector<SEXP> distinct_;
};

}  // namespace

// Like unique() and match(), but the same text in two encodings counts twice.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_index_strings(const Rcpp::CharacterVector& strings) {
  const SEXP* const values = STRING_PTR_RO(strings);
  Rcpp::IntegerVector index(Rcpp::no_init(strings.size()));
  StringTable table;
  std::transform(values, values + strings.size(), index.begin(),
                 [&](SEXP string) { return table.place(string); });
  Rcpp::CharacterVector distinct(table.distinct().size());
  R_xlen_t at = 0;
  for (SEXP string : table.distinct()) SET_STRING_ELT(distinct, at++, string);
  return Rcpp::List::create(Named("distinct") = distinct,
                            Named("index") = index);
}

// Cuts strings[index] into pieces of the given sizes.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_split_strings(const Rcpp::CharacterVector& strings,
                             const Rcpp::IntegerVector& index,
                             const Rcpp::IntegerVector& sizes) {
  const SEXP* const values = STRING_PTR_RO(strings);
  std::vector<SEXP> chosen;
  const R_xlen_t available = strings.size();
  for (const int place : index) {
    if (place < 1 || place > available) Rcpp::stop("Unknown protein.");
    chosen.push_back(values[place - 1]);
  }

  // R looks into each string that it stores, and they lie all over memory.
  constexpr std::size_t kLookAhead = 16;
  const std::size_t count = chosen.size();
  chosen.resize(count + kLookAhead);
  std::size_t next = 0;
  Rcpp::List pieces(sizes.size());
  for (R_xlen_t piece = 0; piece < pieces.size(); ++piece) {
    const int size = sizes[piece];
    if (size < 0 || next + size > count) Rcpp::stop("The sizes do not add up.");
    SEXP members = SET_VECTOR_ELT(pieces, piece, Rf_allocVector(STRSXP, size));
    for (int at = 0; at < size; ++at, ++next) {
      __builtin_prefetch(chosen[next + kLookAhead]);
      SET_STRING_ELT(members, at, chosen[next]);
    }
  }
  return pieces;
}

// [[Rcpp::export(rng = false)]]
Rcpp::CharacterVector cpp_numbered_names(const std::string& prefix, int count) {
  Rcpp::CharacterVector names(count);
  for (int index = 0; index < count; ++index) {
    names[index] = prefix + std::to_string(index + 1);
  }
  return names;
}
