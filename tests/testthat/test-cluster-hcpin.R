test_that("HC-PIN equals the literal version", {
  for (seed in 1:24) {
    w <- random_matrix(seed, weighted = seed %% 2 == 0)
    lambda <- c(0.25, 0.5, 1)[seed %% 3 + 1]
    expect_identical(
      set_keys(cluster_hcpin(w, lambda, min_size = 1)),
      set_keys(literal_hcpin(w, lambda))
    )
  }
})
