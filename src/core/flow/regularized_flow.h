#ifndef PPIMOD_CORE_FLOW_REGULARIZED_FLOW_H
#define PPIMOD_CORE_FLOW_REGULARIZED_FLOW_H

#include <cstdint>
#include <optional>
#include <vector>

#include "core/base/executor.h"
#include "core/flow/balancer.h"
#include "core/flow/column_kernel.h"
#include "core/flow/flow_matrix.h"
#include "core/flow/transition.h"

namespace ppimod {

struct RegularizedOptions {
  double inflation;
  double balance;
  EdgeScaling scaling;
  int max_steps;
};

// Whether a column that has all but stopped moving sits out some steps.
enum class SettledColumns : std::uint8_t { kRecompute, kRest };

struct Attraction {
  std::vector<Node> attractors;  // Where most of each protein's flow ends.
  bool converged = false;
};

// The iteration of R-MCL (Satuluri et al. 2010): each protein's flow becomes
// the mean of its neighbours' flows, and is then inflated. Runs on one object
// share its transition matrix and its memory.
class RegularizedFlow {
 public:
  RegularizedFlow(const Graph& graph, const RegularizedOptions& options,
                  Executor& executor);

  // Multiplies the exponent of all flow into `node`, for later runs.
  void penalize(Node node, double factor);

  // Every run starts with the same product, and the densest. This computes it
  // once for all later runs, unless it is too large to keep.
  void remember_first_product();

  // The run takes the executor's progress from `start` to at most `end`.
  Attraction run(SettledColumns settled, double start, double end);

 private:
  // What has happened since a column was last computed.
  struct Rest {
    float speed = 1;  // How far a step moved it then.
    float steps = 0;
    float neighbour_movement = 0;
  };

  Node advance(const FlowMatrix& flow, SettledColumns settled,
               std::vector<Node>& attractors);
  bool can_rest(Node node, Span<const float> damping);

  RegularizedOptions options_;
  Executor& executor_;
  FlowMatrix transitions_;
  std::optional<FlowMatrix> first_product_;
  FlowMatrix flow_;
  FlowMatrix next_;
  std::vector<float> exponents_;
  PerWorker<ColumnKernel> kernels_;
  Balancer balancer_;

  std::vector<Rest> rests_;
  std::vector<float> moved_;  // How far the last step moved each column.
  std::vector<float> moving_;
};

}  // namespace ppimod

#endif
