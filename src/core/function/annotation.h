#ifndef PPIMOD_CORE_FUNCTION_ANNOTATION_H
#define PPIMOD_CORE_FUNCTION_ANNOTATION_H

#include <cstddef>
#include <utility>
#include <vector>

#include "core/function/ontology.h"
#include "core/graph/node_sets.h"

namespace ppimod {

// Which proteins of a universe have which terms, from both sides.
class Annotation {
 public:
  // Each protein's terms are distinct, in any order.
  Annotation(std::vector<Terms> terms_of, Term term_count)
      : terms_of_(std::move(terms_of)), proteins_of_(term_count) {
    for (Node protein = 0; protein < protein_count(); ++protein) {
      for (const Term term : terms_of_[protein])
        proteins_of_[term].push_back(protein);
      annotated_count_ += is_annotated(protein) ? 1 : 0;
    }
  }

  Node protein_count() const { return static_cast<Node>(terms_of_.size()); }
  Node annotated_count() const { return annotated_count_; }
  Term term_count() const { return static_cast<Term>(proteins_of_.size()); }

  bool is_annotated(Node protein) const { return !terms_of_[protein].empty(); }
  const Terms& terms_of(Node protein) const { return terms_of_[protein]; }
  const NodeSets& term_sets() const { return proteins_of_; }
  const NodeSet& proteins_of(Term term) const { return proteins_of_[term]; }
  Node term_size(Term term) const {
    return static_cast<Node>(proteins_of_[term].size());
  }

 private:
  std::vector<Terms> terms_of_;
  NodeSets proteins_of_;
  Node annotated_count_ = 0;
};

// For one module at a time, the members that have each term. Each worker owns
// one.
class TermOverlaps {
 public:
  explicit TermOverlaps(const Annotation& annotation)
      : annotation_(&annotation), places_(annotation.term_count()) {}

  // Returns the terms that some member has.
  const Terms& find(const NodeSet& module) {
    for (const Term term : terms_) places_[term].clear();
    terms_.clear();
    Node place = 0;
    for (const Node member : module) {
      for (const Term term : annotation_->terms_of(member)) {
        if (places_[term].empty()) terms_.push_back(term);
        places_[term].push_back(place);
      }
      ++place;
    }
    return terms_;
  }

  // The members with a term, by their places in the module.
  const NodeSet& places(Term term) const { return places_[term]; }

 private:
  const Annotation* annotation_;
  NodeSets places_;
  Terms terms_;
};

}  // namespace ppimod

#endif
