reweight_network <- function(network, weights) {
  if (is.null(weights)) {
    return(network)
  }
  if (ignores_weights(weights)) {
    network$adjacency@x <- rep(1, length(network$adjacency@x))
    return(network)
  }
  edges <- edges_as_given(network)
  edges$weights <- choose_weights(weights, count = length(edges$from))
  build_network(edges)
}

# What a method needs of its `x` and `weights`: the `network`, its `proteins` in
# byte order, whether it is `weighted`, and the `arrays` for C++, which share the
# matrix's memory. With `unit`, weights above 1 are scaled to at most 1.
prepare_graph <- function(x, weights = NULL, unit = FALSE) {
  ignored <- ignores_weights(weights)
  keeps_matrix <- ignored && inherits(x, "ppi_network")
  network <- as_network(x, weights = if (!keeps_matrix) weights)
  range <- weight_range(network)
  values <- network$adjacency@x
  if (ignored) range <- c(1, 1)
  if (unit && range[2L] > 1) {
    inform("Divided all weights by the largest, {range[2]}, to lie in (0, 1].")
    values <- pmax(values / range[2L], .Machine$double.xmin)
    range <- range / range[2L]
  }
  weighted <- any(range != 1)
  list(
    network = network,
    proteins = proteins_of(network),
    weighted = weighted,
    arrays = list(
      offsets = network$adjacency@p,
      neighbours = network$adjacency@i,
      weights = if (weighted) values
    )
  )
}
