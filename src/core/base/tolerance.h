#ifndef PPIMOD_CORE_BASE_TOLERANCE_H
#define PPIMOD_CORE_BASE_TOLERANCE_H

#include <cstdint>

namespace ppimod {

// Sums of weights land exactly on thresholds, and on each other, all the time.
// Comparing them through these helpers keeps rounding from deciding the result.
inline constexpr double kTolerance = 1e-9;

inline bool at_least(double value, double threshold) {
  return value >= threshold - kTolerance;
}

inline bool exceeds(double value, double threshold) {
  return value > threshold + kTolerance;
}

// A sort key under which values that differ only by rounding tie. Unlike
// exceeds(), it is a strict weak order. `value` must lie in [0, 2^32].
inline std::int64_t tie_key(double value) {
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): llround() is not inlined.
  return static_cast<std::int64_t>(value * (1 / kTolerance) + 0.5);
}

}  // namespace ppimod

#endif
