heaviest_assignment <- function(weights) {
  if (nrow(weights) == 0 || ncol(weights) == 0) {
    return(0)
  }
  taken <- vapply(which(weights[1, ] > 0), function(column) {
    weights[1, column] + heaviest_assignment(weights[-1, -column, drop = FALSE])
  }, 0)
  max(taken, heaviest_assignment(weights[-1, , drop = FALSE]))
}

literal_scores <- function(modules, complexes, threshold) {
  na <- affinities(complexes, modules)
  t <- sqrt(na * outer(lengths(complexes), lengths(modules)))
  found <- apply(na, 2, max)
  known <- apply(na, 1, max)
  harmonic <- function(a, b) if (a + b > 0) 2 * a * b / (a + b) else 0
  tp <- sum(found >= threshold)
  s <- list(
    precision = mean(found >= threshold), recall = mean(known >= threshold),
    precision_free = mean(found), recall_free = mean(known),
    specificity = tp / length(modules),
    sensitivity = tp / (tp + sum(known < threshold)),
    perfect = sum(found == 1),
    sn = sum(apply(t, 1, max)) / sum(lengths(complexes)),
    ppv = sum(apply(t, 2, max)) / sum(t),
    separation = sum(t^2 / outer(rowSums(t), colSums(t)), na.rm = TRUE) /
      sqrt(length(t)),
    mmr = heaviest_assignment(na) / length(complexes)
  )
  c(s, list(
    f_measure = harmonic(s$precision, s$recall),
    f_free = harmonic(s$precision_free, s$recall_free),
    f_score = harmonic(s$specificity, s$sensitivity),
    accuracy = sqrt(s$sn * s$ppv),
    composite = s$recall + sqrt(s$sn * s$ppv) + s$mmr
  ))
}

test_that("every score equals the literal version", {
  for (seed in 1:30) {
    complexes <- random_sets(seed, 5, LETTERS[1:20])
    modules <- c(random_sets(-seed, 2 + seed %% 4, LETTERS), complexes[seed %% 2])
    expected <- literal_scores(modules, complexes, 0.2)
    found <- match_complexes(modules, complexes, clique(LETTERS), 0.2)
    expect_setequal(names(found), c("modules", "complexes", names(expected)))
    expect_equal(as.list(found[names(expected)]), expected)
  }
})

test_that("the stored scores against CYC2008 are reproduced", {
  stored <- utils::read.delim(shared_file("expected", "cyc2008_scores.tsv"))
  reference <- shared_file("data", "complexes", "cyc2008.txt")
  columns <- names(stored)[-(1:2)]
  expect_identical(nrow(stored), 14L)
  for (row in split(stored, seq_len(nrow(stored)))) {
    found <- match_complexes(
      expected_sets(row$network, row$program), reference,
      real_network(row$network)
    )
    expect_lte(max(abs(found[columns] - row[columns])), 0.000051)
  }
})

test_that("small cases come out right", {
  overlapping <- list(c("A", "B", "C", "D"), c("A", "E", "F", "G"))
  same <- match_complexes(overlapping, overlapping)
  expect_true(all(same[c("precision", "recall", "f_measure", "mmr")] == 1))
  half <- match_complexes(list(LETTERS[1:3], LETTERS[24:26]), list(LETTERS[1:3]))
  expect_identical(c(half$precision, half$recall), c(0.5, 1))
  none <- match_complexes(list(), overlapping)
  expect_named(none, names(half))
  expect_true(all(none[names(none) != "complexes"] == 0))
})

test_that("complexes are cut to the network, then small ones and repeats go", {
  reference <- list(c(LETTERS[1:3], "X"), c(LETTERS[1:3], "Y"), c("D", "E", "Z"))
  found <- match_complexes(list(LETTERS[1:3], c("D", "E")), reference, barbell(3))
  expect_identical(c(found$modules, found$complexes, found$perfect), c(1L, 1L, 1L))
})

test_that("identifiers are matched across letter case, or objected to", {
  modules <- list(c("Trp53", "Mdm2", "Atm"))
  expect_message(
    found <- match_complexes(modules, lapply(modules, toupper)), "letter case"
  )
  expect_identical(found$perfect, 1L)
  colliding <- list(c("a", "A", "B", "C"))
  expect_identical(
    quietly(best_matches(colliding, list(c("a", "b", "c"))))$overlap, 3L
  )
  expect_refusal(match_complexes(modules, list(1:3)), '"1".*\n.*"Trp53"')
  expect_warning(match_complexes(list(1:10), list(10:19)), "10%")
})

test_that("best partners are listed from either side", {
  modules <- list(m = LETTERS[1:4], lost = LETTERS[24:26])
  reference <- list(far = LETTERS[4:7], near = LETTERS[1:3])
  expect_identical(best_matches(modules, reference), data.frame(
    module = c("m", "lost"), complex = c("near", NA), module_size = 4:3,
    complex_size = c(3L, NA), overlap = c(3L, 0L), affinity = c(0.75, 0),
    matched = c(TRUE, FALSE)
  ))
  by_complex <- best_matches(modules, reference, by = "complex")
  expect_identical(by_complex$affinity, c(1 / 16, 0.75))
})
