#ifndef PPIMOD_CORE_GRAPH_BUCKETS_H
#define PPIMOD_CORE_GRAPH_BUCKETS_H

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/base/executor.h"
#include "core/graph/graph.h"

namespace ppimod {

struct BucketSizes {
  std::size_t items;
  std::size_t entries;  // Roughly.
  std::size_t buckets;
};

// A stable counting sort of weighted entries, on threads. For each item,
// source(item, emit) calls emit(bucket, protein, weight) any number of times.
template <typename Source>
class Buckets {
 public:
  Buckets(Source source, const BucketSizes& sizes, Executor& executor)
      : source_(std::move(source)),
        items_(sizes.items),
        executor_(&executor),
        counts_(part_count(sizes, executor),
                std::vector<std::size_t>(sizes.buckets)) {
    for_each_entry([](std::size_t& count, Node, double) { ++count; });
  }

  std::size_t size(std::size_t bucket) const {
    std::size_t total = 0;
    for (const auto& counts : counts_) total += counts[bucket];
    return total;
  }

  // Writes each bucket from start_of(bucket) on. This uses up the sizes.
  template <typename StartOf>
  void write(StartOf start_of, Span<Node> proteins, Span<double> weights) {
    for (std::size_t bucket = 0; bucket < counts_.front().size(); ++bucket) {
      auto next = static_cast<std::size_t>(start_of(bucket));
      for (auto& counts : counts_) next += std::exchange(counts[bucket], next);
    }
    for_each_entry([&](std::size_t& next, Node protein, double weight) {
      proteins[next] = protein;
      weights[next++] = weight;
    });
  }

 private:
  // Spare parts even out the load, but each needs counts of its own.
  static std::size_t part_count(const BucketSizes& sizes,
                                const Executor& executor) {
    return std::min(4 * executor.worker_count() - 3,
                    1 + sizes.entries / (8 * sizes.buckets + 1));
  }

  template <typename Visit>
  void for_each_entry(Visit visit) {
    executor_->run(counts_.size(), [&](std::size_t part, Worker& worker) {
      std::size_t* const counts = counts_[part].data();
      const std::size_t end = items_ * (part + 1) / counts_.size();
      for (std::size_t item = items_ * part / counts_.size(); item < end;
           ++item) {
        source_(item, [&](std::size_t bucket, Node protein, double weight) {
          visit(counts[bucket], protein, weight);
        });
        worker.charge(0);
      }
    });
  }

  Source source_;
  std::size_t items_;
  Executor* executor_;
  std::vector<std::vector<std::size_t>> counts_;  // By part, then by bucket.
};

}  // namespace ppimod

#endif
