#' Make a network from an R object
#'
#' Every function that takes a network calls this, so any of these forms can be
#' given wherever a network is wanted.
#'
#' Loops and edges of weight 0 are dropped, though their proteins stay. Repeated
#' edges are merged and directions are removed. One message counts these
#' repairs, and the network keeps the counts.
#'
#' @param x A network, as any of:
#'   * a [ppi_network], which is returned untouched;
#'   * a data frame or character matrix with a row for each edge;
#'   * a square matrix, dense or sparse;
#'   * an igraph graph or a `graphNEL`, with weights in the attribute `weight`;
#'   * the path of a file for [read_network()].
#'
#'   Proteins without names are called `"1"` to `"n"`.
#' @param ... For a file, further arguments of [read_network()].
#' @param weights `NULL` uses the network's weights and `NA` ignores them. A
#'   numeric vector replaces them: one value for each row of a data frame, each
#'   edge of a graph, or otherwise each row of `as.data.frame(as_network(x))`.
#' @param duplicates A string: the weight of an edge that is given more than
#'   once is the `"max"`, `"min"`, `"mean"` or `"sum"` of its weights.
#' @param columns Character or numeric: a table's two columns of proteins and,
#'   if a third is given, its column of weights. By default the partners are the
#'   columns named like `from` and `to` or `gene_a` and `gene_b`, or else the
#'   first two. The weight is the column named `weight`, `combined_score`,
#'   `score` or `confidence`, or else a numeric third column that is not named
#'   like an identifier or a p-value.
#' @return A [ppi_network].
#' @export
#' @examples
#' edges <- data.frame(
#'   from = c("A", "B", "B"), to = c("B", "A", "C"), weight = c(0.4, 0.9, 0.5)
#' )
#' as_network(edges)
#' as_network(igraph::make_ring(5))
as_network <- function(x, ..., weights = NULL, duplicates = "max",
                       columns = NULL) {
  check_choice(duplicates, duplicate_rules)
  if (is.character(x) && !is.matrix(x)) {
    network <- read_network(x, ...,
      weights = if (ignores_weights(weights)) NA,
      duplicates = duplicates, columns = columns
    )
    return(reweight_network(network, weights))
  }
  check_dots_empty(...)
  if (is.character(x)) x <- as.data.frame(x)
  if (is.data.frame(x)) {
    return(build_network(data_frame_edges(x, weights, columns), duplicates))
  }
  if (!is.null(columns)) abort("{.arg columns} applies only to a table.")
  if (inherits(x, "ppi_network")) {
    check_format_version(x, network_format_version)
    reweight_network(x, weights)
  } else if (inherits(x, "igraph")) {
    build_network(igraph_edges(x, weights), duplicates)
  } else {
    reweight_network(build_network(object_edges(x), duplicates), weights)
  }
}

object_edges <- function(x) {
  if (identical(attr(class(x), "package"), "graph")) {
    graphnel_edges(x)
  } else if (is.matrix(x) || methods::is(x, "Matrix")) {
    matrix_edges(x)
  } else {
    abort(
      "A network cannot be made from {describe(x)}.",
      "Give a file's path, a data frame, a matrix, an igraph or a graphNEL."
    )
  }
}

igraph_edges <- function(graph, weights) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  attributes <- igraph::vertex_attr(graph)
  own <- igraph::edge_attr(graph, "weight")
  new_edges(
    check_protein_names(attributes[["name"]], igraph::vcount(graph)),
    from = as.integer(ends[, 1L]),
    to = as.integer(ends[, 2L]),
    weights = choose_weights(
      weights,
      own = column_weights(own, function(edge) paste("edge", edge)),
      count = nrow(ends)
    ),
    repairs = c(directed = if (igraph::is_directed(graph)) nrow(ends)),
    display_names = attributes[["display_name"]]
  )
}

graphnel_edges <- function(graph) {
  check_installed("graph", "read a graphNEL")
  proteins <- graph::nodes(graph)
  weights <- graph::edgeWeights(graph)[proteins]
  partners <- unlist(lapply(weights, names), use.names = FALSE)
  fold_mirrored_edges(new_edges(
    check_protein_names(proteins),
    from = rep.int(seq_along(proteins), lengths(weights)),
    to = match(partners, proteins),
    weights = check_weights(
      unlist(weights, use.names = FALSE),
      function(edge) paste("an edge of", examples(partners[edge]))
    )
  ))
}

matrix_edges <- function(x) {
  if (nrow(x) != ncol(x) ||
    (is.matrix(x) && !is.numeric(x) && !is.logical(x))) {
    abort(
      paste(
        "An adjacency matrix must be square and hold numbers, but this is",
        "{nrow(x)} by {ncol(x)}, of type {typeof(x[0])}."
      ),
      "Give a list of edges as a data frame."
    )
  }
  names <- if (is.null(rownames(x))) colnames(x) else rownames(x)
  proteins <- check_protein_names(names, nrow(x))
  places <- seq_len(ncol(x))
  if (!is.null(colnames(x))) places <- match(colnames(x), names)
  if (anyNA(places) || anyDuplicated(places)) {
    abort("The rows and columns of the matrix must name the same proteins.")
  }
  entries <- matrix_entries(x)
  locate <- function(entry) {
    sprintf("row %d, column %d", entries$i[entry], entries$j[entry])
  }
  fold_mirrored_edges(new_edges(
    proteins, entries$i, places[entries$j], check_weights(entries$x, locate)
  ))
}

matrix_entries <- function(x) {
  if (is.matrix(x)) {
    at <- which(is.na(x) | x != 0, arr.ind = TRUE, useNames = FALSE)
    return(list(i = at[, 1L], j = at[, 2L], x = as.double(x[at])))
  }
  problem <- methods::validObject(x, test = TRUE, complete = TRUE)
  if (!isTRUE(problem)) abort("The matrix is damaged: {problem[1]}")
  for (class in c("dMatrix", "generalMatrix", "CsparseMatrix")) {
    x <- methods::as(x, class)
  }
  x <- Matrix::drop0(x)
  list(i = x@i + 1L, j = rep.int(seq_len(ncol(x)), diff(x@p)), x = x@x)
}
