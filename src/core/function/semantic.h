#ifndef PPIMOD_CORE_FUNCTION_SEMANTIC_H
#define PPIMOD_CORE_FUNCTION_SEMANTIC_H

#include <vector>

#include "core/base/executor.h"
#include "core/function/annotation.h"

namespace ppimod {

// The help page of functional_scores() defines these.
struct FunctionalScores {
  double jaccard = 0;
  double pr = 0;
  double semantic_density = 0;
};

// `annotation` holds one ontology. Memory is linear in a module's size: pairs
// are scored one protein at a time.
std::vector<FunctionalScores> functional_scores(const Annotation& annotation,
                                                const NodeSets& modules,
                                                Node max_term_size,
                                                Executor& executor);

}  // namespace ppimod

#endif
