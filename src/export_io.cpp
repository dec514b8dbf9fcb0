#include <fstream>

#include "bridge.h"
#include "core/io/metis.h"
#include "core/io/text_scan.h"

using namespace ppimod;
using Rcpp::Named;

namespace {

std::ifstream open_file(const std::string& path) {
  std::ifstream input(path, std::ios::binary);
  if (!input) Rcpp::stop("The file cannot be opened.");
  return input;
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_scan_text(const std::string& path,
                                  const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  std::ifstream input = open_file(path);
  std::string buffer(1U << 16U, '\0');
  TextScanner scanner;
  while (input) {
    input.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
    scanner.scan({buffer.data(), static_cast<std::size_t>(input.gcount())});
    executor.caller().charge(buffer.size());
  }
  const TextSummary text = scanner.finish();
  return bridge::named_numbers({{"lines", text.lines},
                                {"last_content_line", text.last_content_line},
                                {"last_gap_line", text.last_gap_line},
                                {"first_binary_line", text.first_binary_line},
                                {"longest_line", text.longest_line},
                                {"longest_line_bytes", text.longest_line_bytes},
                                {"valid_utf8", text.valid_utf8},
                                {"has_tab", text.has_tab},
                                {"has_lone_return", text.has_lone_return}});
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_parse_metis(const std::string& path, const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  std::ifstream input = open_file(path);
  const MetisFile file = parse_metis(input, executor.caller());
  return Rcpp::List::create(Named("node_count") = file.node_count,
                            Named("declared_edges") = file.declared_edges,
                            Named("from") = file.from, Named("to") = file.to,
                            Named("weights") = file.weights);
}
