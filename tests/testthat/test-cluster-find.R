test_that("a method can be any function", {
  edges <- barbell(4)
  expect_identical(find_modules(edges, cluster_mcl), cluster_mcl(edges))
  walk <- find_modules(edges, igraph::cluster_walktrap, steps = 3)
  expect_identical(set_keys(walk), c("A B C D", "E F G H"))
  expect_identical(walk$algorithm, "walktrap")
  own <- find_modules(edges, function(graph) list(c("A", "B", "C"), "D"))
  expect_identical(set_keys(own), "A B C")
  expect_length(own$names, 8)
})

test_that("an unknown method gets the list of known ones", {
  expect_refusal(find_modules(barbell(4), "mlc"), '"spici", "mcl"')
})
