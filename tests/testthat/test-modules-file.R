test_that("modules are written one to a line", {
  file <- tempfile()
  write_modules(list(c("B", "A", "C"), c("D", "E", "F")), file)
  expect_identical(readLines(file), c("A\tB\tC", "D\tE\tF"))
})

test_that("what is written reads back equal", {
  odd <- c(
    "#1", "a b", 'q"x', '"q"', "t\tab", " pad ", "\u00e9", "NA", "007", "x,y", ";"
  )
  for (sets in list(list(odd, c("A", "B")), as.list(odd), list())) {
    for (extension in c(".txt", ".gz")) {
      file <- write_modules(sets, tempfile(fileext = extension))
      expect_identical(set_keys(read_modules(file, min_size = 1)), set_keys(sets))
    }
  }
})

test_that("any separator is read", {
  for (separator in c("\t", " ", ",", "; ", "  ")) {
    lines <- gsub(" ", separator, c("#note", "A B C ", "", "D E F G"))
    expect_identical(
      set_keys(read_modules(text_file(lines))), c("A B C", "D E F G")
    )
  }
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
