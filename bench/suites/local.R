# The mean time of a query, over 20 proteins.

queries <- sprintf("P%07d", 1:20 * 997L)
querying <- function(network) {
  force(network)
  function() for (query in queries) local_community(network, query)
}

network <- planted_network()
graph <- igraph::as.igraph(network)
start <- as.numeric(igraph::V(graph)$name == queries[1L])
times <- race(
  peer = function() igraph::page_rank(graph, personalized = start),
  large = querying(network),
  small = querying(planted_network(20000L))
)
times[-1L] <- lapply(times[-1L], `/`, length(queries))
report("planted, page_rank / local query", times$peer, times$large, at_least = 20)
report("local query, planted / a tenth of it", times$large, times$small, at_most = 2)
