#ifndef PPIMOD_CORE_FLOW_BALANCER_H
#define PPIMOD_CORE_FLOW_BALANCER_H

#include <cstdint>
#include <vector>

#include "core/base/executor.h"
#include "core/base/simd.h"
#include "core/flow/flow_matrix.h"

namespace ppimod {

// The balancing of R-MCL: a protein whose flow goes to crowded attractors
// counts for less with its neighbours. It follows a matrix as its columns
// change.
class Balancer {
 public:
  Balancer(Node size, double balance, Executor& executor);

  void start_from(const FlowMatrix& flow);

  // Notes that a column has changed. Any worker may call it at any time.
  void replace(FlowColumn before, FlowColumn after, const Worker& worker) {
    std::vector<std::int64_t>& mass = partial_masses_[worker];
    for (const Flow& flow : before) mass[flow.row] -= flow.units;
    for (const Flow& flow : after) mass[flow.row] += flow.units;
  }

  // max(1, propensity)^-balance for each protein, until the next call.
  Span<const float> damping(const FlowMatrix& flow);

 private:
  float balance_;
  Executor& executor_;
  simd::Dispatcher dispatcher_;

  // The flow into each protein, in integers so that the parts sum exactly.
  PerWorker<std::vector<std::int64_t>> partial_masses_;
  std::vector<float> mass_;
  std::vector<float> damping_;
};

}  // namespace ppimod

#endif
