test_that("modules are written one to a line", {
  file <- tempfile()
  write_modules(list(c("B", "A", "C"), c("D", "E", "F")), file)
  expect_identical(readLines(file), c("A\tB\tC", "D\tE\tF"))
})

test_that("what is written reads back equal", {
  lists <- list(
    list(odd_names, c("A", "B")), as.list(odd_names), list(),
    list(c("1", "2", "3", "4")), list(c("A", "B"), c("A", "C"), c("A", "D")),
    list(c("gene", "module")), list(c("a b", "c d", "E"))
  )
  for (sets in lists) {
    for (ending in c(".txt", ".gz", ".csv", ".gmt")) {
      file <- write_modules(sets, tempfile(fileext = ending))
      expect_identical(
        set_keys(read_modules(file, min_size = 1)), set_keys(sets),
        info = readLines(file)
      )
    }
  }
})

test_that("tables and GMT keep the modules' names, and tables their scores", {
  sets <- stats::setNames(rep(list(c("A", "B", "C")), length(odd_names)), odd_names)
  for (format in c("table", "gmt")) {
    file <- write_modules(sets, tempfile(), format = format)
    expect_identical(read_modules(file)$modules, sets)
  }
  scored <- cluster_srmcl(barbell(4, 0.5))
  file <- write_modules(scored, tempfile(fileext = ".csv"))
  expect_identical(read_modules(file)$scores, scored$scores)
})

test_that("a failed write leaves the old file whole", {
  folder <- withr::local_tempdir()
  file <- write_modules(list(1:3), file.path(folder, "modules.txt"))
  expect_refusal(write_modules(list("a\nb"), file), "line break")
  expect_refusal(write_lines_safely(1, file), "could not be written")
  expect_identical(readLines(file), "1\t2\t3")
  expect_identical(dir(folder, all.files = TRUE, no.. = TRUE), "modules.txt")
  expect_refusal(write_modules(list(1:3), file.path(file, "x")), "folder")
})
