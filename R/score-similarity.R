#' How alike the two ends of each edge are
#'
#' Proteins of one complex share many neighbours. These are the measures of that
#' behind [cluster_scan()], [cluster_facpin()] and [cluster_hcpin()].
#'
#' With N(u) the neighbours of u, and G(u) those with u itself:
#'
#' * `"sigma"`, of SCAN: the number of proteins in both G(u) and G(v), over the
#'   square root of the product of their sizes. With weights, the cosine of the
#'   two proteins' weights.
#' * `"relative"`, of FAC-PIN: the share of G(u) that is in G(v). With weights, a
#'   shared protein counts by the smaller of its two weights.
#' * `"ecv"`, the edge clustering value of HC-PIN: the share of N(u) that is in
#'   N(v), times the share of N(v) that is in N(u). With weights, shares of weight.
#' * `"ecc"`, the edge clustering coefficient: the triangles on the edge, over the
#'   smaller degree less 1. It ignores weights.
#'
#' The weighted `"sigma"` and `"relative"` are ours. They give each protein a loop
#' of weight 1, so if a weight exceeds 1, all are divided by the largest.
#'
#' @param measure A string from the list below.
#' @inheritParams cluster_mcl
#' @return A data frame with a row for each edge: `from`, `to` and `similarity`.
#'   For `"relative"`, `similarity` has `from` as u, and `reverse` has `to` as u.
#'   `"ecc"` is `NA` where an end has no other neighbour.
#' @export
#' @examples
#' head(edge_similarity(igraph::make_graph("Zachary")))
edge_similarity <- function(x, measure = "sigma", ..., weights = NULL,
                            threads = getOption("ppimod.threads", 2L)) {
  check_dots_empty(...)
  check_choice(measure, c("sigma", "relative", "ecv", "ecc"))
  check_count(threads)
  graph <- prepare_graph(x, weights, unit = measure %in% c("sigma", "relative"))
  values <- call_core(
    cpp_edge_similarity, graph$arrays, measure,
    threads = threads, label = "Similarities"
  )
  table <- as.data.frame(graph$network)[c("from", "to")]
  table$similarity <- nan_to_na(values$similarity)
  if (measure == "relative") table$reverse <- values$reverse
  table
}
