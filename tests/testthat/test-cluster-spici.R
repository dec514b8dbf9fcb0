test_that("SPICi equals the literal version", {
  grid <- expand.grid(density = c(0, 0.3, 0.5, 0.8), support = c(0, 0.5, 1))
  for (seed in 1:60) {
    w <- random_matrix(
      seed,
      weighted = seed %% 3 > 0, digits = c(1, 15)[seed %% 2 + 1]
    )
    at <- grid[seed %% 11 + 1, ]
    expect_identical(
      set_keys(cluster_spici(w, at$density, at$support, min_size = 1)),
      set_keys(literal_spici(w, at$density, at$support))
    )
  }
})

test_that("SPICi gives the reference figures", {
  run <- function(name) cluster_spici(real_network(name))
  expect_figures(run("collins"), c(135, 7.08, 956), within = 0.05)
  expect_figures(run("gavin"), c(113, 4.86, 549), within = 0.05)
  expect_figures(run("krogan_core"), c(173, 5.04, 872), within = 0.05)
})

test_that("SPICi finds the large modules of the released program", {
  file <- shared_file("data", "published", "dip_2009.SPICi.txt")
  theirs <- lapply(strsplit(readLines(file), "\t"), `[`, -(1:2))
  ours <- cluster_spici(real_network("dip_2009"))$modules
  best <- apply(affinities(theirs[lengths(theirs) >= 8], ours), 1, max)
  expect_gte(mean(best >= 0.25), 0.8)
})

test_that("a degree too large for the compact counters is handled", {
  edges <- rbind(as.data.frame(star(40000)), clique(c("hub", LETTERS[1:5])))
  expect_identical(set_keys(cluster_spici(edges)), "A B C D E hub")
})

test_that("a long list of candidates gives the literal result too", {
  w <- random_matrix(1, size = 300)
  w[1, -1] <- w[-1, 1] <- seq(0.5, 1, length.out = 299)
  expect_identical(
    set_keys(cluster_spici(w, 0.05, 0.1, min_size = 1)),
    set_keys(literal_spici(w, 0.05, 0.1))
  )
})

test_that("weights above 1 are scaled, with a message", {
  w <- random_matrix(1)
  expect_message(scaled <- cluster_spici(w * 900), "largest")
  expect_identical(scaled$modules, cluster_spici(w / max(w))$modules)
})
