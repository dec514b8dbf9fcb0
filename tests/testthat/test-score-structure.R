test_that("module statistics equal the literal version", {
  for (seed in 1:4) {
    w <- random_matrix(seed, weighted = seed > 1) * seed
    sets <- random_sets(seed, 6, seq_len(40), sizes = c(3:8, 30))
    expected <- lapply(sets, function(set) {
      inner <- sum(w[set, set]) / 2
      boundary <- sum(w[set, -set])
      data.frame(
        size = length(set), edges = sum(w[set, set] > 0) / 2, inner_weight = inner,
        boundary_weight = boundary, density = literal_density(w[set, set]),
        mean_degree = mean(rowSums(w[set, set] > 0)),
        conductance = literal_conductance(w, set),
        cohesiveness = inner / (inner + boundary + 2 * length(set)),
        clustering = literal_clustering(w[set, set])
      )
    })
    found <- module_stats(lapply(sets, function(set) rownames(w)[set]), w)
    expect_equal(found[-1], do.call(rbind, expected))
  }
})

test_that("partition scores equal the literal version, and igraph's", {
  for (seed in 1:6) {
    w <- random_matrix(seed, weighted = seed > 2)
    modules <- cluster_spici(w)
    groups <- split(seq_len(40), modules$membership)
    inner <- vapply(groups, function(set) sum(w[set, set]), 0)
    volume <- vapply(groups, function(set) sum(w[set, ]), 0)
    graph <- igraph::graph_from_adjacency_matrix(w, "undirected", weighted = TRUE)
    expect_equal(partition_quality(modules, w), data.frame(
      modularity = igraph::modularity(
        graph, modules$membership,
        weights = igraph::E(graph)$weight
      ),
      w_log_v = sum(inner / sum(w) * log(volume / sum(w)), na.rm = TRUE),
      modularity_density = sum((2 * inner - volume) / lengths(groups))
    ))
  }
})

test_that("empty cases have the usual columns, and overlap is refused by name", {
  edges <- barbell(3)
  expect_named(module_stats(list(), edges), names(module_stats(list("A"), edges)))
  expect_identical(partition_quality(list(), matrix(0, 2, 2))$modularity, 0)
  overlapping <- list(LETTERS[1:3], LETTERS[3:5])
  expect_refusal(partition_quality(overlapping, edges), "partition_quality.*overlap")
  looped <- rbind(clique(LETTERS[1:3]), edge_table("A", "A"))
  expect_identical(quietly(module_stats(list(LETTERS[1:3]), looped))$density, 1)
})
