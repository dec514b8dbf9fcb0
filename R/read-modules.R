#' Read modules or complexes from a file
#'
#' Reads other programs' results and catalogues of complexes, and tells the formats
#' apart by their content.
#'
#' @section Formats:
# nolint start: line_length_linter. A table's row cannot wrap.
#' | `format` | What it is |
#' |---|---|
#' | `"lines"` | A module to a line, as mcl, SPICi and ClusterONE write it |
#' | `"named"` | The same, after a name |
#' | `"numbered"` | The same, after an identifier and the size |
#' | `"gmt"` | The same, after a name and a description |
#' | `"table"` | A column of modules and one of proteins or of lists of `members`: CYC2008, ClusterONE's CSV, any two columns |
#' | `"complex_portal"` | Complex Portal's ComplexTab, with subcomplexes expanded and only proteins kept |
#' | `"corum"` | CORUM's table, version 3 or later |
#' | `"mitab"` | The complexes of an iRefIndex file |
#' | `"graphml"` | The modules that [write_network()] stores |
# nolint end
#'
#' In two columns without a header, the one with fewer distinct values is taken for
#' the modules, and a message says so.
#'
#' @inheritSection read_network Files as they come
#' @param min_size A whole number: smaller modules are dropped, with a message.
#' @param organism Numbers or strings, or `NULL` for all: the taxa of Complex Portal
#'   or iRefIndex, or CORUM's names such as `"Human"`.
#' @param identifier A string, or `NULL` for the first of these: `"uniprot"`,
#'   `"symbol"` or `"entrez"` for CORUM; `"systematic"` or `"symbol"` for CYC2008;
#'   as in [read_network()] for iRefIndex.
#' @param columns Character or numeric, or `NULL` to decide by content: a table's
#'   column of modules and its column of proteins.
#' @param header `TRUE` or `FALSE`: whether the first line is a header. `NA` decides
#'   by its content.
#' @inheritParams as_modules
#' @inheritParams read_network
#' @return A [ppi_modules].
#' @seealso [write_modules()]
#' @export
#' @examples
#' file <- tempfile(fileext = ".txt")
#' writeLines(c("A B C", "C D E"), file)
#' read_modules(file)
read_modules <- function(file, ..., format = "auto", network = NULL, min_size = 3L,
                         organism = NULL, identifier = NULL, columns = NULL,
                         header = NA, separator = NULL, sheet = NULL, encoding = NULL) {
  check_dots_empty(...)
  check_choice(format, c("auto", module_formats))
  check_count(min_size)
  settings <- mget(c("organism", "identifier", "columns", "header", "separator"))
  check_read_settings(settings)
  read <- function(text) {
    read_module_source(text, format, settings)
  }
  source <- with_text(file, read, encoding = encoding, sheet = sheet, xml = TRUE)
  build_modules(source, network, min_size)
}

module_formats <- c(
  "lines", "named", "numbered", "gmt", "table", "complex_portal", "corum", "mitab",
  "graphml"
)

read_module_source <- function(text, format = "auto", settings = list(header = NA)) {
  if (format == "auto") format <- module_format(text, settings)
  source <- switch(format,
    complex_portal = read_complex_portal(text, settings),
    corum = read_corum(text, settings),
    mitab = read_mitab_complexes(text, settings),
    graphml = read_graphml_modules(text, settings),
    table = read_module_table(text, settings),
    read_module_lines(text, format, settings)
  )
  source$repairs <- report_repairs(source$repairs, "Module input")
  warn_if_mangled(unique(members_of(source$sets)))
  source
}

# "auto" is left for lines, whose shape is yet to be seen.
module_format <- function(text, settings) {
  has <- function(header) function(text) !is.null(find_header(text, header))
  tests <- list(
    lines = function(text) identical(text_lines(text, 1L), plain_lines_mark),
    graphml = is_xml,
    table = function(text) !is.null(settings$columns),
    complex_portal = has(complex_portal_header),
    corum = has(corum_header),
    mitab = function(text) !is.null(mitab_dialect(text)),
    gmt = function(text) has_extension(text, "gmt"),
    table = function(text) !isFALSE(settings$header) && has(module_table_header)(text)
  )
  c(names(tests)[Position(function(test) test(text), tests, nomatch = 0L)], "auto")[1L]
}

# Sets in the order in which their labels first appear.
group_members <- function(members, labels) {
  distinct <- unique(labels)
  sets <- split_by_index(members, match(labels, distinct), length(distinct))
  stats::setNames(sets, distinct)
}
