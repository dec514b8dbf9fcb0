network <- planted_network()
graph <- igraph::as.igraph(network)
times <- race(
  peer = function() igraph::cluster_label_prop(graph),
  ours = function() cluster_spici(network)
)
report("planted, label propagation / SPICi", times$peer, times$ours, at_least = 50)
