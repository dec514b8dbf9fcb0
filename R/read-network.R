#' Read a network from a file
#'
#' Reads an edge list, a STRING links file or a METIS graph, and tells them apart
#' by their content.
#'
#' @section Formats:
#' * `"edges"`: two proteins to a row and, optionally, a weight. Fields are
#'   separated by tabs, spaces, commas or semicolons. This is the input of mcl
#'   (`--abc`), SPICi and ClusterONE.
#' * `"string"`: STRING's `protein.links` files, plain or detailed. The combined
#'   score is divided by 1000 and the taxon prefix is removed.
#' * `"metis"`: a header with the counts, then each protein's neighbours on a
#'   line.
#'
#' @section Files as they come:
#' A file may be compressed (gz, bz2, xz, zip); in UTF-8, UTF-16 or Windows-1252;
#' with any line ends, `#` or `!` comments, blank lines, a title, a header, quotes and
#' decimal commas. Identifiers are always text, so `007` and `NA` stay as they
#' are. What cannot be read is an error that names the line. A line may be 16 MB
#' long, and a compressed file may unpack to the option
#' `ppimod.max_unpacked_bytes`.
#'
#' @param file A string: the file's path.
#' @param format A string: `"auto"`, or one of the formats below.
#' @param min_score A number, or `NULL` to keep all. Rows with a lower weight are
#'   dropped before repeats are merged, and so are proteins that only they name.
#'   STRING's scores lie between 0 and 1 here.
#' @param ... Must be empty.
#' @param names_file A string, or `NULL`: for METIS, the path of a file whose
#'   line i names protein i.
#' @param header `TRUE` or `FALSE`: whether an edge list has a header. `NA`
#'   decides by its content.
#' @param separator A string, or `NULL` to decide by content: `"\t"`, `","`,
#'   `";"`, or `" "` for any run of spaces and tabs.
#' @param encoding A string that [iconv()] knows, or `NULL` to decide by content.
#' @param weights `NULL` to read the file's weights, or `NA` to ignore them.
#' @inheritParams as_network
#' @inheritParams cluster_mcl
#' @return A [ppi_network].
#' @export
#' @examples
#' file <- tempfile(fileext = ".tsv")
#' writeLines(c("A\tB\t0.9", "B\tC\t0.7", "C\tD\t0.2"), file)
#' read_network(file)
#' read_network(file, min_score = 0.4)
read_network <- function(file, format = "auto", min_score = NULL, ...,
                         names_file = NULL, columns = NULL, header = NA,
                         separator = NULL, encoding = NULL, weights = NULL,
                         duplicates = "max",
                         threads = getOption("ppimod.threads", 2L)) {
  check_dots_empty(...)
  check_choice(format, c("auto", "edges", "string", "metis"))
  if (!is.null(min_score)) check_number(min_score, min = 0)
  if (!is.null(names_file)) check_string(names_file)
  check_flag(header, allow_na = TRUE)
  if (!is.null(separator)) check_choice(separator, c("\t", " ", ",", ";"))
  if (!is.null(weights) && !ignores_weights(weights)) {
    abort_argument("weights", "NULL or NA", weights)
  }
  check_choice(duplicates, duplicate_rules)
  check_count(threads)

  settings <- list(
    columns = columns, header = header, separator = separator,
    reads_weights = is.null(weights) || !is.null(min_score), threads = threads
  )
  edges <- with_text(file, encoding = encoding, function(text) {
    if (format == "metis" ||
      (format == "auto" && (!is.null(names_file) || is_metis(text, file)))) {
      read_metis(text, names_file)
    } else {
      read_edge_list(text, format, settings)
    }
  })
  if (!is.null(min_score)) edges <- drop_low_scores(edges, min_score)
  if (!is.null(weights)) edges["weights"] <- list(NULL)
  build_network(edges, duplicates)
}

drop_low_scores <- function(edges, min_score) {
  if (length(edges$from) == 0L) {
    return(edges)
  }
  if (is.null(edges$weights)) {
    abort("{.arg min_score} needs weights, but this file has none.")
  }
  highest <- max(edges$weights)
  if (min_score > 1 && highest <= 1) {
    abort(
      "{.arg min_score} is {min_score}, but the highest score is {highest}.",
      "Give it on a scale from 0 to 1: a STRING score of 400 is 0.4."
    )
  }
  keep <- edges$weights >= min_score
  edges$repairs <- c(edges$repairs, low_scores = sum(!keep))
  drop_rows(edges, keep)
}

# Drops edges, and the proteins that only they name.
drop_rows <- function(edges, keep) {
  is_named <- function(edges) {
    count <- length(edges$proteins)
    tabulate(edges$from, count) > 0L | tabulate(edges$to, count) > 0L
  }
  kept <- keep_edges(edges, which(keep))
  stays <- is_named(kept) | !is_named(edges)
  place <- cumsum(stays)
  new_edges(
    edges$proteins[stays], place[kept$from], place[kept$to], kept$weights,
    edges$repairs, edges$display_names[stays]
  )
}
