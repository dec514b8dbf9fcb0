#include "core/function/hypergeometric.h"

#include <algorithm>
#include <cmath>

namespace ppimod {

Hypergeometric::Hypergeometric(int population) : population_(population) {
  for (int count = 0; count <= population; ++count) {
    log_factorials_.push_back(std::lgamma(count + 1.0L));
  }
}

double Hypergeometric::upper_tail(int hits, int marked, int draws) {
  constexpr unsigned kBits = 21;
  if (population_ >= 1 << kBits) return compute(hits, marked, draws);
  const auto key =
      (static_cast<std::uint64_t>(hits) << kBits | marked) << kBits | draws;
  const auto index = static_cast<std::size_t>(cases_.index_of(key));
  if (index == tails_.size()) tails_.push_back(compute(hits, marked, draws));
  return tails_[index];
}

double Hypergeometric::probability(int hits, int marked, int draws) const {
  const auto log_choose = [this](int n, int k) {
    return log_factorials_[n] - log_factorials_[k] - log_factorials_[n - k];
  };
  return std::exp(
      static_cast<double>(log_choose(marked, hits) +
                          log_choose(population_ - marked, draws - hits) -
                          log_choose(population_, draws)));
}

// Sums away from the mean, where the terms fall, relative to the first of them.
double Hypergeometric::compute(int hits, int marked, int draws) const {
  constexpr double kNegligible = 1e-17;
  const double spare = population_ - marked - draws;
  if (hits <= std::max(0.0, -spare)) return 1;
  const auto next_over_this = [&](double k) {
    return (marked - k) * (draws - k) / ((k + 1) * (spare + k + 1));
  };
  double sum = 0;
  double term = 1;
  if (hits > static_cast<double>(marked) * draws / population_) {
    for (int k = hits; k <= draws; ++k) {
      sum += term;
      term *= next_over_this(k);
      if (term <= kNegligible) break;
    }
    return sum * probability(hits, marked, draws);
  }
  for (int k = hits - 1; k >= 0; --k) {
    sum += term;
    if (k <= std::max(0.0, -spare) || term <= kNegligible) break;
    term /= next_over_this(k - 1);
  }
  return 1 - sum * probability(hits - 1, marked, draws);
}

}  // namespace ppimod
