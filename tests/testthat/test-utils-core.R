slow_run <- function(network) {
  cluster_srmcl(network, rounds = 1e6, threads = 2)
}

test_that("Ctrl-C stops the threads, and R goes on", {
  skip_on_os("windows")
  network <- as_network(random_matrix(1, size = 500))
  system(sprintf("(sleep 1; kill -INT %d)", Sys.getpid()), wait = FALSE)
  expect_identical(
    tryCatch(slow_run(network), interrupt = function(condition) "stopped"),
    "stopped"
  )
  expect_length(cluster_mcl(barbell(4))$modules, 2)
})

test_that("progress is reported, and an error in the report ends the work", {
  graph <- prepare_graph(random_matrix(1, size = 500))
  shares <- numeric()
  report <- function(share) {
    shares <<- c(shares, share)
    if (length(shares) == 3) stop("enough")
  }
  expect_error(
    cpp_rmcl(
      graph$arrays, 2, 0.5, TRUE, 25, 1e6, 1.25, TRUE, 3,
      list(threads = 2, report = report)
    ),
    "enough"
  )
  expect_false(is.unsorted(shares))
  expect_gt(shares[3], 0)
})

test_that("threads work inside a forked worker", {
  skip_on_os("windows")
  network <- as_network(random_matrix(1, size = 300))
  expected <- cluster_mcl(network, threads = 2)
  forked <- parallel::mclapply(
    1:2, function(i) cluster_mcl(network, threads = 2),
    mc.cores = 2
  )
  expect_identical(forked, list(expected, expected))
})

test_that("the core's exceptions become errors of our class", {
  heavy <- edge_table(c("A", "B"), c("B", "A"), 1e308)
  expect_refusal(as_network(heavy, duplicates = "sum"), "sum to infinity")
})
