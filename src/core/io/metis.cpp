#include "core/io/metis.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <string>

#include "core/io/parse_error.h"

namespace ppimod {
namespace {

// Gives the numbers on each line that is not a comment.
class NumberLines {
 public:
  explicit NumberLines(std::istream& input) : input_(input) {}

  bool next() {
    while (std::getline(input_, text_)) {
      ++line_;
      const std::size_t first = text_.find_first_not_of(kSpaces);
      if (first == std::string::npos ||
          (text_[first] != '%' && text_[first] != '#')) {
        parse();
        return true;
      }
    }
    return false;
  }

  const std::vector<double>& numbers() const { return numbers_; }

  [[noreturn]] void fail(const std::string& problem) const {
    throw ParseError(line_, problem);
  }

  std::uint64_t whole_number(std::size_t index, std::uint64_t lowest,
                             std::uint64_t highest, const char* meaning) const {
    const double number = numbers_[index];
    if (number < static_cast<double>(lowest) ||
        number > static_cast<double>(highest) || number != std::floor(number)) {
      fail("field " + std::to_string(index + 1) + ", " + meaning +
           ", must be a whole number from " + std::to_string(lowest) + " to " +
           std::to_string(highest) + ".");
    }
    return static_cast<std::uint64_t>(number);
  }

 private:
  static constexpr const char* kSpaces = " \t\r";

  void parse() {
    numbers_.clear();
    std::size_t start = text_.find_first_not_of(kSpaces);
    while (start != std::string::npos) {
      const std::size_t end =
          std::min(text_.find_first_of(kSpaces, start), text_.size());
      char* parsed_end = nullptr;
      const double number = std::strtod(&text_[start], &parsed_end);
      if (parsed_end != text_.data() + end || !std::isfinite(number) ||
          number < 0) {
        fail("field " + std::to_string(numbers_.size() + 1) +
             " must be a finite number that is not negative.");
      }
      numbers_.push_back(number);
      start = text_.find_first_not_of(kSpaces, end);
    }
  }

  std::istream& input_;
  std::string text_;
  std::uint64_t line_ = 0;
  std::vector<double> numbers_;
};

struct Layout {
  std::size_t leading_fields = 0;  // A protein's own size and weights.
  bool weighted = false;
};

Layout read_header(NumberLines& lines, MetisFile& file) {
  constexpr std::uint64_t kLargest = std::numeric_limits<Node>::max();
  while (lines.next() && lines.numbers().empty()) {
  }
  const std::size_t fields = lines.numbers().size();
  if (fields < 2 || fields > 4) {
    lines.fail("the header must hold two to four numbers.");
  }
  file.node_count = static_cast<Node>(
      lines.whole_number(0, 0, kLargest - 1, "the number of proteins"));
  file.declared_edges =
      lines.whole_number(1, 0, kLargest / 2, "the number of edges");

  // Three flags in decimal digits: protein sizes, protein weights, edge
  // weights.
  const std::uint64_t flags =
      fields > 2 ? lines.whole_number(2, 0, 111, "the format") : 0;
  if (flags % 10 > 1 || flags / 10 % 10 > 1) {
    lines.fail("the format must be made of the digits 0 and 1.");
  }
  const std::uint64_t node_weights =
      fields > 3 ? lines.whole_number(3, 0, kLargest, "the number of weights")
                 : 1;
  return {flags / 100 + flags / 10 % 10 * node_weights, flags % 10 == 1};
}

void read_neighbours(const NumberLines& lines, Node node, const Layout& layout,
                     MetisFile& file) {
  const std::size_t fields = lines.numbers().size();
  const std::size_t stride = layout.weighted ? 2 : 1;
  if (fields < layout.leading_fields ||
      (fields - layout.leading_fields) % stride != 0) {
    lines.fail("a weight is missing.");
  }
  for (std::size_t at = layout.leading_fields; at < fields; at += stride) {
    file.from.push_back(node);
    file.to.push_back(static_cast<Node>(
        lines.whole_number(at, 1, file.node_count, "a neighbour")));
    if (layout.weighted) file.weights.push_back(lines.numbers()[at + 1]);
  }
}

}  // namespace

MetisFile parse_metis(std::istream& input, Worker& worker) {
  NumberLines lines(input);
  MetisFile file;
  const Layout layout = read_header(lines, file);
  const std::string declared =
      "the header declares " + std::to_string(file.node_count) + " proteins";
  for (Node node = 1; node <= file.node_count; ++node) {
    if (!lines.next()) {
      lines.fail(declared + ", but the file ends after " +
                 std::to_string(node - 1) + ".");
    }
    read_neighbours(lines, node, layout, file);
    worker.charge(lines.numbers().size());
  }
  while (lines.next()) {
    if (!lines.numbers().empty())
      lines.fail(declared + ", but there are more.");
  }
  return file;
}

}  // namespace ppimod
