#include "core/flow/regularized_flow.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

namespace ppimod {
namespace {

// The published method's rules for stopping and pruning.
constexpr double kSettledShare = 0.001;
constexpr int kStepsBeforeDistanceTest = 10;
constexpr double kSettledDistancePerProtein = 1e-5;
constexpr float kSmallestFlow = 1e-7F;

// A column rests until, at its last speed, it would have moved the first
// distance, or its neighbours have on average moved the second.
constexpr float kOwnMovementLimit = 0.01F;
constexpr float kNeighbourMovementLimit = 0.1F;

constexpr std::size_t kMostRememberedEntries = 1U << 23U;  // 64 MB.

// Keeps exponent * log2(flow) finite; any flow below 1 has long vanished by
// then.
constexpr double kLargestExponent = 1e30;

float pruning_threshold(const InflatedColumn& column) {
  if (column.rescaled) return column.largest;
  const float mean = column.total / static_cast<float>(column.size);
  return std::max(kSmallestFlow,
                  0.9F * mean * (1 - 2 * (column.largest - mean)));
}

// Returns the lowest of the rows with the most flow, and adds four parts in a
// million to it. Two attractors in symmetric places would otherwise tie for
// ever, each keeping itself and so splitting their cluster.
Node choose_attractor(Span<Flow> column) {
  std::uint64_t best = 0;
  for (const Flow& flow : column) {
    best = std::max(best, std::uint64_t{flow.units} << 32U |
                              ~static_cast<std::uint32_t>(flow.row));
  }
  const auto attractor = static_cast<Node>(~static_cast<std::uint32_t>(best));
  for (Flow& flow : column) {
    flow.units += flow.row == attractor ? flow.units >> 18U : 0;
  }
  return attractor;
}

double norm(const std::vector<float>& values) {
  double total = 0;
  for (const double value : values) total += value * value;
  return std::sqrt(total);
}

}  // namespace

RegularizedFlow::RegularizedFlow(const Graph& graph,
                                 const RegularizedOptions& options,
                                 Executor& executor)
    : options_(options),
      executor_(executor),
      transitions_(transition_matrix(graph, options.scaling, executor)),
      flow_(graph.node_count()),
      next_(graph.node_count()),
      exponents_(graph.node_count(), static_cast<float>(options.inflation)),
      kernels_(executor, ColumnKernel(exponents_)),
      balancer_(graph.node_count(), options.balance, executor),
      moved_(graph.node_count()),
      moving_(graph.node_count()) {}

void RegularizedFlow::penalize(Node node, double factor) {
  exponents_[node] =
      static_cast<float>(std::min(exponents_[node] * factor, kLargestExponent));
}

void RegularizedFlow::remember_first_product() {
  const Node size = transitions_.size();
  std::size_t most_entries = 0;
  for (Node node = 0; node < size; ++node) {
    most_entries +=
        transitions_.column(node).size() * transitions_.column(node).size();
  }
  if (most_entries > kMostRememberedEntries) return;
  balancer_.start_from(transitions_);
  const Span<const float> damping = balancer_.damping(transitions_);
  first_product_.emplace(size).fill(executor_, [&](Node node, Worker& worker) {
    ColumnKernel& kernel = kernels_[worker];
    worker.charge(
        kernel.multiply(transitions_, transitions_.column(node), damping));
    return kernel.product();
  });
}

Attraction RegularizedFlow::run(SettledColumns settled, double start,
                                double end) {
  const Node size = transitions_.size();
  Attraction result{std::vector<Node>(size, kNoNode)};
  rests_.assign(size, {});
  balancer_.start_from(transitions_);
  for (int done = 0; done < options_.max_steps && !result.converged; ++done) {
    executor_.set_progress(start + (end - start) * done / options_.max_steps);
    const Node changed =
        advance(done == 0 ? transitions_ : flow_, settled, result.attractors);
    result.converged = changed <= kSettledShare * size ||
                       (done >= kStepsBeforeDistanceTest &&
                        norm(moved_) < kSettledDistancePerProtein * size);
  }
  return result;
}

// Takes one step from `flow` into flow_; returns how many attractors changed.
Node RegularizedFlow::advance(const FlowMatrix& flow, SettledColumns settled,
                              std::vector<Node>& attractors) {
  const Span<const float> damping = balancer_.damping(flow);
  PerWorker<Node> changes(executor_, 0);
  next_.fill(executor_, [&](Node node, Worker& worker) {
    const FlowColumn before = flow.column(node);
    Rest& rest = rests_[node];
    ++rest.steps;
    if (settled == SettledColumns::kRest && can_rest(node, damping)) {
      moving_[node] = 0;
      return before;
    }

    ColumnKernel& kernel = kernels_[worker];
    if (first_product_ && &flow == &transitions_) {
      kernel.restore(first_product_->column(node));
      worker.charge(first_product_->column(node).size());
    } else {
      worker.charge(kernel.multiply(flow, transitions_.column(node), damping));
    }
    const Span<Flow> after = kernel.prune(pruning_threshold(kernel.inflate()));
    const Node attractor = choose_attractor(after);

    balancer_.replace(before, after, worker);
    moving_[node] = kernel.distance(after, before);
    rest = {moving_[node] / rest.steps};
    changes[worker] += attractors[node] == attractor ? 0 : 1;
    attractors[node] = attractor;
    return FlowColumn(after);
  });
  std::swap(flow_, next_);
  std::swap(moved_, moving_);

  Node changed = 0;
  changes.for_each([&](Node count) { changed += count; });
  return changed;
}

bool RegularizedFlow::can_rest(Node node, Span<const float> damping) {
  Rest& rest = rests_[node];
  if (rest.speed * rest.steps >= kOwnMovementLimit) return false;
  float movement = 0;
  float total = 0;
  for (const Flow& neighbour : transitions_.column(node)) {
    const float weight =
        static_cast<float>(neighbour.units) * damping[neighbour.row];
    movement += weight * moved_[neighbour.row];
    total += weight;
  }
  rest.neighbour_movement += movement / total;
  return rest.neighbour_movement < kNeighbourMovementLimit;
}

}  // namespace ppimod
