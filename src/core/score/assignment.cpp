#include "core/score/assignment.h"

#include <functional>
#include <limits>
#include <queue>
#include <utility>

namespace ppimod {
namespace {

using Index = std::int32_t;
constexpr Index kNone = -1;
constexpr double kUnreached = std::numeric_limits<double>::infinity();

// Every row also has a column of its own, of weight 0, for staying unmatched.
class Matcher {
 public:
  Matcher(const std::vector<std::vector<Offer>>& offers, Index column_count)
      : offers_(offers),
        column_count_(column_count),
        matches_(offers.size(), {kNone, 0}),
        columns_(offers.size() + column_count) {}

  void add_row(Index row, Worker& worker) {
    queue_ = {};
    reached_.clear();
    relax(row, 0);
    Index free_column = kNone;
    while (free_column == kNone) {
      const auto [distance, index] = queue_.top();
      queue_.pop();
      Column& column = columns_[index];
      if (column.settled) continue;
      column.settled = true;
      if (column.owner == kNone) {
        free_column = index;
      } else {
        const double profit = matches_[column.owner].weight - column.price;
        relax(column.owner, distance + profit);
        worker.charge(offers_[column.owner].size());
      }
    }
    raise_prices(columns_[free_column].distance);
    shift_matches(free_column);
  }

  double total_weight() const {
    double total = 0;
    for (const Offer& match : matches_) total += match.weight;
    return total;
  }

 private:
  struct Column {
    Index owner = kNone;
    double price = 0;
    double distance = kUnreached;
    Index bidder = kNone;  // The row on the shortest path here.
    double bid = 0;
    bool settled = false;
  };
  using Step = std::pair<double, Index>;

  void relax(Index row, double start) {
    const auto try_offer = [&](const Offer& offer) {
      Column& column = columns_[offer.column];
      const double distance = start + column.price - offer.weight;
      if (column.settled || distance >= column.distance) return;
      if (column.distance == kUnreached) reached_.push_back(offer.column);
      column.distance = distance;
      column.bidder = row;
      column.bid = offer.weight;
      queue_.emplace(distance, offer.column);
    };
    for (const Offer& offer : offers_[row]) try_offer(offer);
    try_offer({column_count_ + row, 0});
  }

  void raise_prices(double path_length) {
    for (const Index index : reached_) {
      Column& column = columns_[index];
      if (column.settled) column.price += path_length - column.distance;
      column.distance = kUnreached;
      column.settled = false;
    }
  }

  void shift_matches(Index index) {
    while (index != kNone) {
      Column& column = columns_[index];
      column.owner = column.bidder;
      index = std::exchange(matches_[column.owner], {index, column.bid}).column;
    }
  }

  const std::vector<std::vector<Offer>>& offers_;
  Index column_count_;
  std::vector<Offer> matches_;
  std::vector<Column> columns_;
  std::vector<Index> reached_;
  std::priority_queue<Step, std::vector<Step>, std::greater<>> queue_;
};

}  // namespace

double heaviest_matching(const std::vector<std::vector<Offer>>& rows,
                         std::int32_t column_count, Worker& worker) {
  Matcher matcher(rows, column_count);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    matcher.add_row(static_cast<Index>(row), worker);
  }
  return matcher.total_weight();
}

}  // namespace ppimod
