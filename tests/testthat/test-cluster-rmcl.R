test_that("R-MCL equals the literal version", {
  for (seed in 1:24) {
    w <- random_matrix(seed, weighted = seed %% 4 > 0)
    settings <- list(
      inflation = c(2, 1.6, 4.5)[seed %% 3 + 1],
      balance = c(0.5, 0, 1.5, 0.5, 1)[seed %% 5 + 1],
      normalize_degree = seed > 12
    )
    expect_identical(
      set_keys(do.call(cluster_rmcl, c(list(w, min_size = 1), settings))),
      set_keys(do.call(literal_pool, c(list(w, rounds = 1), settings)))
    )
  }
})

test_that("R-MCL agrees with the released program", {
  for (name in c("dip_2011", "biogrid_2011")) {
    found <- expect_silent(
      cluster_rmcl(real_network(name), normalize_degree = FALSE)
    )
    expect_gte(agreement(found$modules, expected_sets(name, "rmcl")), 0.9)
  }
})
