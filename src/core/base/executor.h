#ifndef PPIMOD_CORE_BASE_EXECUTOR_H
#define PPIMOD_CORE_BASE_EXECUTOR_H

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace ppimod {

// Receives the share of the work done, a few times a second and only on the
// thread that made the executor. It cancels the work by throwing.
using Monitor = std::function<void(double)>;

// Values that different threads write are kept this many bytes apart.
inline constexpr std::size_t kCacheLine = 64;

class Executor;

// One thread of an executor.
class alignas(kCacheLine) Worker {
 public:
  Worker(Executor& executor, std::size_t index)
      : executor_(&executor), index_(index) {}

  std::size_t index() const { return index_; }

  // Accounts for about `operations` simple steps. Throws if the work has been
  // cancelled; cheap enough to call for every protein.
  void charge(std::size_t operations) {
    unchecked_ += operations + 1;
    if (unchecked_ >= kOperationsPerCheck) check();
  }

 private:
  static constexpr std::size_t kOperationsPerCheck = 1U << 16U;

  void check();

  Executor* executor_;
  std::size_t index_;
  std::size_t unchecked_ = 0;
};

// Runs tasks on a pool of threads that lives for one call into the core. No
// thread outlives the call, which is what makes it safe in a forked process.
class Executor {
 public:
  using Task = std::function<void(std::size_t, Worker&)>;

  // Uses at most as many threads as the machine has.
  explicit Executor(int threads, Monitor monitor = {});
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;
  ~Executor();

  std::size_t worker_count() const { return workers_.size(); }

  // The calling thread, for work outside run().
  Worker& caller() { return workers_.front(); }

  void set_progress(double share) { progress_ = share; }

  // Calls task(0) to task(count - 1) in any order, the caller taking part. The
  // first exception stops the rest and is rethrown once all threads are idle.
  void run(std::size_t count, const Task& task);

  // Calls body(first, end, worker) on ranges of `grain` that cover [0, count).
  template <typename Body>
  void for_each_range(std::size_t count, std::size_t grain, Body body) {
    run((count + grain - 1) / grain, [&](std::size_t task, Worker& worker) {
      body(task * grain, std::min(count, (task + 1) * grain), worker);
    });
  }

  // Calls body(i, worker) for each i below `count`, `grain` of them to a task.
  template <typename Index, typename Body>
  void for_each(Index count, std::size_t grain, Body body) {
    for_each_range(static_cast<std::size_t>(count), grain,
                   [&](std::size_t first, std::size_t end, Worker& worker) {
                     for (std::size_t i = first; i < end; ++i) {
                       body(static_cast<Index>(i), worker);
                     }
                   });
  }

 private:
  friend class Worker;
  using Clock = std::chrono::steady_clock;

  // A worker's own run of tasks. It gets the same one in batch after batch, so
  // its data stays in its cache; once done, it helps with the others'.
  struct alignas(kCacheLine) Share {
    std::atomic<std::size_t> next{0};
    std::size_t end = 0;
  };

  void serve(Worker& worker);
  void take_tasks(Worker& worker) noexcept;
  void await_helpers();
  void record_failure() noexcept;
  void report_if_due();
  void close();

  Monitor monitor_;
  double progress_ = 0;
  Clock::time_point last_report_ = Clock::now();

  std::vector<Worker> workers_;
  std::vector<std::thread> helpers_;

  const Task* task_ = nullptr;
  std::vector<Share> shares_;  // One for each worker.
  std::atomic<std::size_t> busy_helpers_{0};
  std::atomic<std::uint64_t> batch_{0};
  std::atomic<bool> failed_{false};
  std::atomic<bool> closing_{false};
  std::exception_ptr failure_;
  std::mutex mutex_;
  std::condition_variable batch_started_;
  std::condition_variable batch_finished_;
};

// A value of its own for each worker: scratch space, or a partial result.
template <typename T>
class PerWorker {
 public:
  PerWorker(const Executor& executor, const T& initial)
      : slots_(executor.worker_count(), Slot{initial}) {}

  T& operator[](const Worker& worker) { return slots_[worker.index()].value; }

  template <typename Visit>
  void for_each(Visit visit) {
    for (Slot& slot : slots_) visit(slot.value);
  }

 private:
  struct alignas(kCacheLine) Slot {
    T value;
  };
  std::vector<Slot> slots_;
};

}  // namespace ppimod

#endif
