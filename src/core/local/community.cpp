#include "core/local/community.h"

#include <numeric>
#include <utility>

#include "core/local/diffusion.h"

namespace ppimod {

namespace {

constexpr double kSmallestDelta = 1e-13;

LocalCommunity to_community(const Neighbourhood& around, Sweep sweep,
                            Finder finder) {
  std::vector<Node> order;
  order.reserve(sweep.order.size());
  for (const Place place : sweep.order) order.push_back(around.node(place));
  const auto size = static_cast<double>(sweep.best_size);
  return {std::move(order),
          std::move(sweep.conductances),
          sweep.best_size,
          2 * sweep.inner_edges / size,
          size > 1 ? 2 * sweep.inner_weight / (size * (size - 1)) : 0,
          finder};
}

// The first `count` proteins that were reached.
LocalCommunity first_reached(Neighbourhood& around, std::size_t count,
                             Finder finder) {
  std::vector<Place> order(count);
  std::iota(order.begin(), order.end(), 0);
  return to_community(around, sweep_in_order(around, std::move(order), count),
                      finder);
}

// Around a hub the mass thins out before it reaches enough proteins; a smaller
// delta then lets it go further.
template <typename Search>
Sweep search_until_large_enough(double delta, Search search) {
  Sweep found = search(delta);
  while (found.best_size == 0 && delta > kSmallestDelta)
    found = search(delta /= 10);
  return found;
}

}  // namespace

LocalCommunity find_local_community(const Graph& graph,
                                    const GraphTotals& totals, Node query,
                                    const LocalOptions& options,
                                    Worker& worker) {
  Neighbourhood around(graph, totals, query);
  const std::size_t min_size = options.sweep.min_size;
  // Breadth first, until there are enough proteins or no more.
  for (std::size_t at = 0;
       at < around.size() && (at == 0 || around.size() < min_size); ++at) {
    around.links(static_cast<Place>(at));
  }
  if (around.size() < min_size || around.size() == 1) {
    return first_reached(around, around.size(), Finder::kComponent);
  }

  Sweep best;
  Finder finder = Finder::kNibble;
  if (options.tries_nibble) {
    best = search_until_large_enough(options.delta, [&](double delta) {
      return nibble(around, options.steps, delta, options.sweep, worker);
    });
  }
  if (options.tries_pagerank) {
    Sweep ranked = search_until_large_enough(options.delta, [&](double delta) {
      return sweep(around,
                   approximate_pagerank(around, options.alpha, delta, worker),
                   options.sweep);
    });
    if (ranked.beats(best)) {
      best = std::move(ranked);
      finder = Finder::kPageRank;
    }
  }
  return best.best_size > 0
             ? to_community(around, std::move(best), finder)
             : first_reached(around, min_size, Finder::kNeighbours);
}

LocalCommunity describe_community(const Graph& graph, const GraphTotals& totals,
                                  Span<const Node> members) {
  Neighbourhood around(graph, totals, members[0]);
  for (const Node member : members) around.place_of(member);
  return first_reached(around, around.size(), Finder::kGiven);
}

}  // namespace ppimod
