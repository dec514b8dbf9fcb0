#include "core/base/executor.h"

#include <system_error>
#include <utility>

namespace ppimod {
namespace {

constexpr std::chrono::milliseconds kReportInterval{50};
constexpr std::chrono::microseconds kSpinTime{500};

// Unwinds a task after another one has failed; never leaves run().
struct Cancelled : std::exception {};

// Batches often follow each other faster than a sleeping thread can wake.
template <typename Predicate>
bool spin_until(Predicate ready) {
  const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
  while (!ready()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::yield();
  }
  return true;
}

std::size_t usable_threads(int requested) {
  const auto wanted = static_cast<unsigned>(std::max(requested, 1));
  const unsigned available = std::thread::hardware_concurrency();
  return available == 0 ? wanted : std::min(wanted, available);
}

}  // namespace

void Worker::check() {
  unchecked_ = 0;
  if (executor_->failed_) throw Cancelled();
  if (index_ == 0) executor_->report_if_due();
}

Executor::Executor(int threads, Monitor monitor)
    : monitor_(std::move(monitor)), shares_(usable_threads(threads)) {
  const std::size_t count = shares_.size();
  for (std::size_t i = 0; i < count; ++i) workers_.emplace_back(*this, i);
  try {
    for (std::size_t i = 1; i < count; ++i) {
      helpers_.emplace_back([this, i] { serve(workers_[i]); });
    }
  } catch (const std::system_error&) {
    // The system grants no more threads; fewer give the same result.
  } catch (...) {
    close();
    throw;
  }
}

Executor::~Executor() { close(); }

void Executor::close() {
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    closing_ = true;
    ++batch_;
  }
  batch_started_.notify_all();
  for (std::thread& helper : helpers_) helper.join();
}

void Executor::run(std::size_t count, const Task& task) {
  task_ = &task;
  for (std::size_t i = 0; i < shares_.size(); ++i) {
    shares_[i].next = count * i / shares_.size();
    shares_[i].end = count * (i + 1) / shares_.size();
  }
  if (count > 1 && !helpers_.empty()) {
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      busy_helpers_ = helpers_.size();
      ++batch_;
    }
    batch_started_.notify_all();
  }
  take_tasks(caller());
  await_helpers();
  if (failed_.exchange(false)) {
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
}

void Executor::serve(Worker& worker) {
  for (std::uint64_t served = 0;; ++served) {
    const auto started = [&] { return batch_ != served; };
    if (!spin_until(started)) {
      std::unique_lock<std::mutex> lock(mutex_);
      batch_started_.wait(lock, started);
    }
    if (closing_) return;
    take_tasks(worker);
    const std::lock_guard<std::mutex> lock(mutex_);
    if (--busy_helpers_ == 0) batch_finished_.notify_one();
  }
}

void Executor::take_tasks(Worker& worker) noexcept {
  try {
    for (std::size_t i = 0; i < shares_.size(); ++i) {
      Share& share = shares_[(worker.index() + i) % shares_.size()];
      for (std::size_t task = share.next++; task < share.end && !failed_;
           task = share.next++) {
        (*task_)(task, worker);
      }
    }
  } catch (...) {
    record_failure();
  }
}

void Executor::await_helpers() {
  const auto idle = [this] { return busy_helpers_ == 0; };
  if (spin_until(idle)) return;
  while (true) {
    {
      std::unique_lock<std::mutex> lock(mutex_);
      if (batch_finished_.wait_for(lock, kReportInterval, idle)) return;
    }
    try {
      if (!failed_) report_if_due();
    } catch (...) {
      record_failure();
    }
  }
}

void Executor::record_failure() noexcept {
  if (!failed_.exchange(true)) failure_ = std::current_exception();
}

void Executor::report_if_due() {
  const Clock::time_point now = Clock::now();
  if (!monitor_ || now - last_report_ < kReportInterval) return;
  last_report_ = now;
  monitor_(progress_);
}

}  // namespace ppimod
