#include "core/function/ontology.h"

#include <algorithm>
#include <utility>

namespace ppimod {

std::vector<int> term_depths(const std::vector<Terms>& parents) {
  const auto count = static_cast<Term>(parents.size());
  std::vector<Terms> children(count);
  std::vector<std::size_t> waiting(count);
  Terms ready;
  for (Term term = 0; term < count; ++term) {
    for (const Term parent : parents[term]) children[parent].push_back(term);
    waiting[term] = parents[term].size();
    if (waiting[term] == 0) ready.push_back(term);
  }
  std::vector<int> depths(count, -1);
  for (std::size_t at = 0; at < ready.size(); ++at) {
    const Term term = ready[at];
    depths[term] = 0;
    for (const Term parent : parents[term]) {
      depths[term] = std::max(depths[term], depths[parent] + 1);
    }
    for (const Term child : children[term]) {
      if (--waiting[child] == 0) ready.push_back(child);
    }
  }
  return depths;
}

void propagate(const std::vector<Terms>& parents, std::vector<GeneTerms>& genes,
               Worker& worker) {
  std::vector<const GeneTerms*> reached_by(parents.size(), nullptr);
  for (GeneTerms& gene : genes) {
    // Curated terms go first, so that they claim the ancestors that both reach.
    for (Terms* terms : {&gene.curated, &gene.electronic}) {
      Terms open = std::exchange(*terms, {});
      while (!open.empty()) {
        const Term term = open.back();
        open.pop_back();
        if (std::exchange(reached_by[term], &gene) == &gene) continue;
        terms->push_back(term);
        open.insert(open.end(), parents[term].begin(), parents[term].end());
      }
      worker.charge(terms->size());
    }
  }
}

}  // namespace ppimod
