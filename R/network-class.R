#' The network type
#'
#' A `ppi_network` is an undirected, weighted network without loops, made by
#' [read_network()] or [as_network()]. It is a plain list that is safe to save
#' with [saveRDS()] and to send to other processes.
#'
#' Proteins are indexed in the byte order of their names. Methods break ties by
#' that index, so neither the order of the input's rows nor the locale changes a
#' result.
#'
#' @section Fields:
#' * `adjacency`: a symmetric `dgCMatrix` of positive weights, with the proteins
#'   as its names. It holds at most 2^31 - 1 entries, two for each edge.
#' * `input_order`: the rows of `adjacency` in the order of the input.
#' * `display_names`: names to show, such as gene symbols, along the rows of
#'   `adjacency`; or `NULL`.
#' * `repairs`: named counts of what was dropped or merged.
#' * `format_version`: the version of this layout.
#'
#' @param x A `ppi_network`.
#' @param ... Ignored.
#' @return `print()` returns `x`, invisibly.
#' @seealso [as_adjacency()] to convert it back.
#' @name ppi_network
#' @examples
#' as_network(data.frame(from = c("A", "B"), to = c("B", "C")))
NULL

network_format_version <- 1L

new_network <- function(adjacency, input_order, display_names, repairs) {
  structure(
    list(
      adjacency = adjacency,
      input_order = input_order,
      display_names = display_names,
      repairs = repairs,
      format_version = network_format_version
    ),
    class = "ppi_network"
  )
}

proteins_of <- function(network) {
  as.character(network$adjacency@Dimnames[[1L]])
}

proteins_as_given <- function(network) {
  order <- network$input_order
  cpp_split_strings(proteins_of(network), order, length(order))[[1L]]
}

edge_count <- function(network) {
  length(network$adjacency@i) %/% 2L
}

# The lowest and highest weight. Users can edit a list, so this is also where
# the matrix is checked before C++ trusts it.
weight_range <- function(network) {
  adjacency <- network$adjacency
  range <- if (methods::is(adjacency, "dgCMatrix")) {
    size <- length(adjacency@p) - 1L
    if (length(proteins_of(network)) == size &&
      length(network$input_order) == size) {
      cpp_inspect_graph(adjacency@p, adjacency@i, adjacency@x)
    }
  }
  if (length(range) == 0L) {
    abort(
      "This ppi_network object is damaged.",
      "To change a network, edit its matrix and give that to {.fn as_network}."
    )
  }
  range
}

#' @rdname ppi_network
#' @export
print.ppi_network <- function(x, ...) {
  range <- signif(weight_range(x), 3L)
  weights <- if (all(range == 1)) {
    "unweighted"
  } else {
    paste("weights from", range[1L], "to", range[2L])
  }
  proteins <- proteins_of(x)
  cat(sprintf(
    "<ppi_network> %s, %s, %s\n",
    count_of(length(proteins), "protein"), count_of(edge_count(x), "edge"),
    weights
  ))
  if (length(proteins)) cat("Proteins: ", examples(proteins), "\n", sep = "")
  if (length(x$repairs)) {
    cat("Repairs: ", describe_repairs(x$repairs), "\n", sep = "")
  }
  invisible(x)
}
