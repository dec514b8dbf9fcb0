test_that("each similarity equals the literal version", {
  for (seed in 1:6) {
    w <- random_matrix(seed, weighted = seed > 2)
    for (measure in c("sigma", "relative", "ecv", "ecc")) {
      found <- edge_similarity(w, measure)
      expected <- literal_similarity(w, measure)
      expect_equal(found$similarity, expected[cbind(found$from, found$to)])
    }
    relative <- edge_similarity(w, "relative")
    expected <- literal_similarity(w, "relative")
    expect_equal(relative$reverse, expected[cbind(relative$to, relative$from)])
  }
})

test_that("similarities do not depend on threads, and exist for no edges", {
  network <- as_network(random_matrix(1, size = 600))
  expect_identical(
    edge_similarity(network, threads = 1), edge_similarity(network, threads = 2)
  )
  expect_named(edge_similarity(matrix(0, 2, 2)), c("from", "to", "similarity"))
  expect_refusal(edge_similarity(network, "cosine"), "`measure` must be one of")
})
