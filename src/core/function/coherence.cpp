#include "core/function/coherence.h"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <random>
#include <utility>

#include "core/base/index_table.h"

namespace ppimod {

namespace {

using Word = std::uint64_t;
constexpr std::size_t kWordBits = 64;
constexpr std::size_t kProteinsPerTask = 16;
constexpr std::size_t kMostRemembered = 1U << 20U;

// Each term as a bit for each protein, and as a random word. The sum of the
// words of a set of terms is its fingerprint: two sets share one with chance
// 2^-64.
struct TermCodes {
  std::vector<std::vector<Word>> members;
  std::vector<Word> words;

  explicit TermCodes(const Annotation& annotation) {
    std::mt19937_64 random;
    for (const NodeSet& proteins : annotation.term_sets()) {
      words.push_back(random());
      std::vector<Word>& bits = members.emplace_back();
      if (!proteins.empty())
        bits.resize(annotation.protein_count() / kWordBits + 1);
      for (const Node protein : proteins)
        bits[protein / kWordBits] |= Word{1} << protein % kWordBits;
    }
  }

  bool has(Term term, Node protein) const {
    return (members[term][protein / kWordBits] >> protein % kWordBits & 1U) !=
           0;
  }
};

// A distance depends only on the shared terms, and far fewer sets of those
// occur than pairs of proteins, so distances are remembered by fingerprint.
class Distances {
 public:
  Distances(const Annotation& annotation, const TermCodes& codes)
      : annotation_(&annotation),
        codes_(&codes),
        fingerprints_(annotation.protein_count()),
        row_(annotation.protein_count()) {}

  // To every protein; 0 for itself and for those without annotation.
  const std::vector<double>& from(Node protein, Worker& worker) {
    if (remembered_.size() > kMostRemembered) {
      known_ = {};
      remembered_.clear();
    }
    terms_ = annotation_->terms_of(protein);
    std::sort(terms_.begin(), terms_.end(), [this](Term a, Term b) {
      return annotation_->term_size(a) < annotation_->term_size(b);
    });
    for (const Term term : terms_) {
      const Word word = codes_->words[term];
      for (const Node other : annotation_->proteins_of(term))
        fingerprints_[other] += word;
    }
    for (Node other = 0; other < annotation_->protein_count(); ++other) {
      const Word fingerprint = std::exchange(fingerprints_[other], 0);
      row_[other] = 0;
      if (other == protein || !annotation_->is_annotated(other)) continue;
      const auto index = static_cast<std::size_t>(known_.index_of(fingerprint));
      if (index == remembered_.size())
        remembered_.push_back(distance_to(other));
      row_[other] = remembered_[index];
    }
    worker.charge(row_.size() * terms_.size());
    return row_;
  }

 private:
  // The rarest shared term goes first, and only words with a bit left go on.
  double distance_to(Node other) {
    common_.clear();
    for (const Term term : terms_) {
      if (!codes_->has(term, other)) continue;
      const std::vector<Word>& bits = codes_->members[term];
      if (common_.empty()) {
        for (std::size_t at = 0; at < bits.size(); ++at) {
          if (bits[at] != 0) common_.emplace_back(at, bits[at]);
        }
      }
      for (auto& [at, word] : common_) word &= bits[at];
    }
    double count = common_.empty() ? annotation_->annotated_count() : 0;
    for (const auto& [at, word] : common_)
      count += static_cast<double>(std::bitset<kWordBits>(word).count());
    return std::log10(count * (count - 1) / 2);
  }

  const Annotation* annotation_;
  const TermCodes* codes_;
  Terms terms_;
  std::vector<Word> fingerprints_;
  std::vector<double> row_;
  std::vector<std::pair<std::size_t, Word>> common_;
  IndexTable<Word> known_;
  std::vector<double> remembered_;
};

// A protein's summed distances: to all, and inside each of its modules.
struct Sums {
  double all = 0;
  std::vector<std::pair<std::size_t, double>> inside;
};

double mean(double total, double count) {
  return count > 0 ? total / count : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace

std::vector<Coherence> functional_coherence(const Annotation& annotation,
                                            const NodeSets& modules,
                                            Executor& executor) {
  if (modules.empty()) return {};
  std::vector<Sums> sums(annotation.protein_count());
  for (std::size_t index = 0; index < modules.size(); ++index) {
    for (const Node member : modules[index]) {
      if (annotation.is_annotated(member))
        sums[member].inside.emplace_back(index, 0);
    }
  }

  const TermCodes codes(annotation);
  PerWorker<Distances> distances(executor, Distances(annotation, codes));
  executor.for_each(annotation.protein_count(), kProteinsPerTask,
                    [&](Node protein, Worker& worker) {
                      if (!annotation.is_annotated(protein)) return;
                      const std::vector<double>& row =
                          distances[worker].from(protein, worker);
                      sums[protein].all =
                          std::accumulate(row.begin(), row.end(), 0.0);
                      for (auto& [index, total] : sums[protein].inside) {
                        for (const Node member : modules[index])
                          total += row[member];
                      }
                      if (worker.index() == 0)
                        executor.set_progress(static_cast<double>(protein) /
                                              annotation.protein_count());
                    });

  struct Totals {
    double members = 0;
    double inside = 0;
    double outside = 0;
  };
  std::vector<Totals> totals(modules.size());
  double overall = 0;
  for (const Sums& protein : sums) {
    overall += protein.all;
    for (const auto& [index, inside] : protein.inside) {
      ++totals[index].members;
      totals[index].inside += inside;
      totals[index].outside += protein.all - inside;
    }
  }

  const double count = annotation.annotated_count();
  std::vector<Coherence> results;
  for (const auto& [members, inside, outside] : totals) {
    const double within = mean(inside, members * (members - 1));
    results.push_back({static_cast<Node>(members),
                       mean(overall, count * (count - 1)) - within,
                       mean(outside, members * (count - members)) - within});
  }
  return results;
}

}  // namespace ppimod
