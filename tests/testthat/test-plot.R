# The data of each layer, once the plot has been drawn in full.
drawn <- function(picture) {
  withr::local_pdf(NULL)
  print(picture)
  ggplot2::ggplot_build(picture)$data
}

test_that("a community shows the query in red and its members in blue, by symbol", {
  needs_package("ggplot2")
  ids <- data.frame(orf = LETTERS[1:10], symbol = paste0("gene", 1:10))
  network <- quietly(map_ids(barbell(5), ids, "orf"))
  community <- local_community(network, "B", 3, 6)
  layers <- drawn(plot(community, network))
  colours <- stats::setNames(layers[[2]]$colour, layers[[3]]$label)
  expect_identical(
    colours[paste0("gene", 1:6)],
    role_colours[c("member", "query", rep("member", 3), "neighbour")],
    ignore_attr = TRUE
  )
  expect_identical(nrow(layers[[1]]), 11L)
  sweep <- drawn(plot(community))
  expect_equal(unlist(sweep[[3]][c("x", "y")]), c(x = 5, y = community$conductance))
})

test_that("a layout draws no random number, and keeps proteins apart", {
  needs_package("ggplot2")
  w <- random_matrix(1, size = 300)
  for (size in c(1:4, 40, 300)) {
    set <- list(rownames(w)[seq_len(size)])
    withr::local_seed(size)
    before <- random_state()
    first <- plot(as_modules(set, min_size = 1), w, 1)$data
    expect_identical(random_state(), before)
    expect_identical(plot(as_modules(set, min_size = 1), w[300:1, 300:1], 1)$data, first)
    expect_gt(min(stats::dist(first[c("x", "y")])), 0.5 / sqrt(max(size, 10)))
  }
})

test_that("the overview has every protein, in discs that do not overlap", {
  needs_package("ggplot2")
  network <- real_network("string_physical")
  modules <- cluster_scan(network, overlap = TRUE, min_size = 1)
  scene <- overview_scene(modules, network, 1500)
  gaps <- as.matrix(stats::dist(scene$discs[c("x", "y")])) -
    outer(scene$discs$radius, scene$discs$radius, "+")
  expect_gt(min(gaps[upper.tri(gaps)]), 0)
  expect_equal(
    c(scene$counts[c("hub", "outlier")]), c(table(modules$role)[c("hub", "outlier")])
  )
  expect_equal(scene$counts[["shared"]], summary(modules)$shared)
  dots <- drawn(plot(modules, network))[[2]]
  expect_equal(
    nrow(dots), sum(lengths(modules$modules), scene$counts[c("hub", "outlier")])
  )
})

test_that("tables are drawn from their own figures", {
  needs_package("ggplot2")
  withr::local_seed(1)
  network <- noisy_network()
  known <- planted_complexes()
  terms <- quietly(enrich_modules(cluster_mcl(network), known))
  best <- terms[!duplicated(terms$module), ][1:2, ]
  expect_equal(drawn(plot_enrichment(terms, 1, 2))[[2]]$x, -log10(best$p_adjusted))
  compared <- compare_methods(network, c("mcl", "spici"), known)
  expect_setequal(drawn(plot_comparison(compared, "mmr"))[[1]]$x, compared$mmr)
  tuned <- tune_modules(network, "scan", list(epsilon = 3:5 / 10, mu = 2:3), known)
  expect_setequal(drawn(plot_tuning(tuned))[[2]]$y, c(tuned$score, tuned$held_out))
  grid <- robustness_grid(known, "spici", 0:1, 0:2 / 4, 1)
  expect_identical(nrow(drawn(plot_robustness(grid))[[1]]), 6L)
  expect_identical(nrow(drawn(plot_enrichment(terms[0, ]))[[1]]), 0L)
  expect_refusal(plot_tuning(compared), "tune_modules")
})

test_that("no modules still gives a picture, and an unknown one an error", {
  needs_package("ggplot2")
  expect_identical(nrow(drawn(plot(find_modules(star(5)), star(5)))[[2]]), 6L)
  modules <- find_modules(barbell(4))
  expect_refusal(plot(modules, barbell(4), "M9"), 'no module "M9"')
  expect_refusal(plot(modules), "`network` is needed")
})
