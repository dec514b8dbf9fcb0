#include <fstream>

#include "bridge.h"
#include "core/io/crc32.h"
#include "core/io/metis.h"
#include "core/io/obo.h"
#include "core/io/sheet_extent.h"
#include "core/io/text_scan.h"

using namespace ppimod;
using Rcpp::Named;

namespace {

std::ifstream open_file(const std::string& path) {
  std::ifstream input(path, std::ios::binary);
  if (!input) Rcpp::stop("The file cannot be opened.");
  return input;
}

template <typename Visit>
void for_each_piece(const std::string& path, const Rcpp::List& context,
                    Visit visit) {
  Executor executor = bridge::executor(context);
  std::ifstream input = open_file(path);
  std::string buffer(1U << 16U, '\0');
  while (input) {
    input.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
    visit(std::string_view(buffer.data(),
                           static_cast<std::size_t>(input.gcount())));
    executor.caller().charge(buffer.size());
  }
}

template <typename Row>
Rcpp::CharacterVector strings(const std::vector<Row>& rows,
                              std::string Row::*field) {
  Rcpp::CharacterVector values(rows.size());
  R_xlen_t at = 0;
  for (const Row& row : rows)
    SET_STRING_ELT(values, at++, Rf_mkCharCE((row.*field).c_str(), CE_UTF8));
  return values;
}

}  // namespace

// [[Rcpp::export(rng = false)]]
double cpp_file_crc32(const std::string& path, const Rcpp::List& context) {
  std::uint32_t crc = 0;
  for_each_piece(path, context,
                 [&](std::string_view piece) { crc = crc32(piece, crc); });
  return crc;
}

// [[Rcpp::export(rng = false)]]
double cpp_sheet_extent(const std::string& path, const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  std::ifstream input = open_file(path);
  return sheet_extent(input, executor.caller());
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector cpp_scan_text(const std::string& path,
                                  const Rcpp::List& context) {
  TextScanner scanner;
  for_each_piece(path, context,
                 [&](std::string_view piece) { scanner.scan(piece); });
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

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_parse_obo(const std::string& path, const Rcpp::List& context) {
  Executor executor = bridge::executor(context);
  std::ifstream input = open_file(path);
  const OboFile file = parse_obo(input, executor.caller());
  const auto owner = [](const OboLink& link) { return link.term + 1; };
  return Rcpp::List::create(
      Named("term") = strings(file.terms, &OboTerm::id),
      Named("name") = strings(file.terms, &OboTerm::name),
      Named("ontology") = strings(file.terms, &OboTerm::name_space),
      Named("obsolete") =
          bridge::column<Rcpp::LogicalVector>(file.terms, &OboTerm::obsolete),
      Named("owner") = bridge::column<Rcpp::IntegerVector>(file.links, owner),
      Named("kind") = strings(file.links, &OboLink::kind),
      Named("target") = strings(file.links, &OboLink::target));
}
