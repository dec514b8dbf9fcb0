#ifndef PPIMOD_CORE_FUNCTION_ONTOLOGY_H
#define PPIMOD_CORE_FUNCTION_ONTOLOGY_H

#include <cstdint>
#include <vector>

#include "core/base/executor.h"
#include "core/base/span.h"

namespace ppimod {

using Term = std::int32_t;
using Terms = std::vector<Term>;

// The length of the longest path from each term up to a root; -1 for a term
// that lies on a cycle or below one.
std::vector<int> term_depths(const std::vector<Terms>& parents);

// A gene's terms, each in one of the two lists.
struct GeneTerms {
  Terms curated;
  Terms electronic;  // Only inferred automatically.
};

// Adds all ancestors to each gene's terms, once each.
void propagate(const std::vector<Terms>& parents, std::vector<GeneTerms>& genes,
               Worker& worker);

}  // namespace ppimod

#endif
