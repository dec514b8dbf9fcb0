known_complexes <- function(name) {
  quietly(read_modules(shared_file("data", "complexes", paste0(name, ".txt"))))
}

# A column of scores for each benchmark network.
benchmark_scores <- function(method, reference) {
  vapply(benchmark_networks, function(name) {
    network <- real_network(name)
    scores <- quietly(match_complexes(find_modules(network, method), reference, network))
    unlist(scores[c("composite", "f_measure")])
  }, numeric(2))
}

test_that("the default method follows its help page", {
  for (seed in 1:4) {
    w <- random_matrix(seed, size = 30, weighted = seed > 1)
    if (seed == 4) w <- as_adjacency(withr::with_seed(1, perturb_network(w, 1)), FALSE)
    expected <- literal_auto(w, 0.3)
    found <- cluster_auto(w, min_confidence = 0.3)
    expect_identical(unname(found$modules), expected$modules)
    expect_equal(unname(found$scores), expected$scores)
  }
  expect_gt(literal_chance(w), 0.5)
})

test_that("neither the unit of the weights nor one huge weight matters", {
  w <- random_matrix(1, size = 200)
  expected <- cluster_auto(w)
  for (unit in c(1e-6, 1000)) expect_equal(cluster_auto(w * unit)[1:2], expected[1:2])
  w[w == max(w)] <- 1e9
  expect_identical(cluster_auto(w)$modules, expected$modules)
})

test_that("a very large complex is found once, and a shared protein in both", {
  large <- sprintf("P%03d", 1:300)
  edges <- rbind(clique(large), clique(LETTERS[1:5]), clique(LETTERS[5:9]))
  expect_identical(
    set_keys(find_modules(edges)), set_keys(list(large, LETTERS[1:5], LETTERS[5:9]))
  )
  expect_false(is.null(find_modules(edges, max_overlap = 0)$membership))
})

test_that("it beats ClusterONE's own results against CYC2008", {
  scores <- benchmark_scores("auto", known_complexes("cyc2008"))
  expect_gte(mean(scores["composite", ]), 1.82)
  expect_gte(mean(scores["f_measure", ]), 0.57)
  stored <- utils::read.delim(shared_file("expected", "cyc2008_scores.tsv"))
  stored <- stored[stored$program == "clusterone", ]
  expect_gte(min(t(scores[, stored$network]) / stored[rownames(scores)]), 0.97)
})

test_that("it beats ClusterONE and MCL against MIPS", {
  means <- sapply(c("auto", "one", "mcl"), function(method) {
    rowMeans(benchmark_scores(method, known_complexes("mips")))
  })
  expect_true(all(means[, "auto"] > means[, c("one", "mcl")]))
})

test_that("it beats ClusterONE and MCL on human cellular components", {
  needs_package("org.Hs.eg.db")
  network <- real_network("huri")
  annotations <- quietly(as_annotations(org.Hs.eg.db::org.Hs.eg.db))
  components <- quietly(term_sets(annotations, network, ontology = "CC"))
  f <- compare_methods(network, c("auto", "one", "mcl"), components)$f_measure
  expect_gt(f[1], max(f[-1]))
})

test_that("confident modules match known complexes more often", {
  for (name in c("krogan_core", "dip_2011")) {
    network <- real_network(name)
    found <- find_modules(network)
    expect_false(is.unsorted(-round(found$scores, 8)))
    matched <- best_matches(found, known_complexes("cyc2008"), network)$matched
    quarter <- length(matched) %/% 4
    expect_gte(mean(head(matched, quarter)), 2 * mean(tail(matched, quarter)))
  }
})

test_that("a rewired network has hardly any modules", {
  withr::local_seed(1)
  for (name in benchmark_networks) {
    network <- real_network(name)
    rewired <- find_modules(perturb_network(network, rewire = TRUE))
    expect_lte(length(rewired$modules), length(find_modules(network)$modules) / 10)
  }
})
