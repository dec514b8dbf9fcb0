content <- "A\tB\t0.5\nB\t\u00c9\t1\n"
expected <- edge_table(c("A", "B"), c("B", "\u00c9"), c(0.5, 1))

read_bytes <- function(bytes) {
  as.data.frame(read_network(bytes_file(as.raw(bytes))))
}

encoded <- function(text, encoding) {
  iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
}

compressed <- function(text, connect) {
  file <- tempfile()
  with_connection(connect(file, "wb"), function(to) writeBin(charToRaw(text), to))
  file_bytes(file)
}

test_that("encodings and line ends make no difference", {
  for (end in c("\n", "\r\n", "\r")) {
    text <- gsub("\n", end, content)
    forms <- list(
      encoded(text, "UTF-8"), c(0xef, 0xbb, 0xbf, encoded(text, "UTF-8")),
      encoded(text, "CP1252"), utils::head(encoded(text, "UTF-8"), -nchar(end)),
      encoded(text, "UTF-16LE"), c(0xff, 0xfe, encoded(text, "UTF-16LE")),
      encoded(text, "UTF-16BE"), c(0xfe, 0xff, encoded(text, "UTF-16BE"))
    )
    for (bytes in forms) expect_identical(quietly(read_bytes(bytes)), expected)
  }
})

test_that("a guessed encoding is reported, and can be overruled", {
  mixed <- c(encoded("\u00e9 A\n", "UTF-8"), encoded("\u00e9 B\n", "CP1252"))
  expect_message(edges <- read_bytes(mixed), "line 2 is not UTF-8")
  expect_identical(edges$to, c("\u00e9", "\u00e9"))
  greek <- bytes_file(encoded("A \u03b1\n", "CP1253"))
  network <- read_network(greek, encoding = "CP1253")
  expect_identical(as.data.frame(network)$to, "\u03b1")
  expect_refusal(read_network(greek, encoding = "none"), "unknown encoding")
})

test_that("compression is seen by content, and a cut anywhere is noticed", {
  for (connect in list(gzfile, bzfile, xzfile)) {
    whole <- compressed(content, connect)
    expect_identical(read_bytes(whole), expected)
    halves <- lapply(c("A\tB\t0.5\n", "B\t\u00c9\t1\n"), compressed, connect)
    expect_identical(read_bytes(unlist(halves)), expected)
    for (kept in 6:(length(whole) - 1)) {
      expect_refusal(read_bytes(whole[seq_len(kept)]), "cut off or damaged")
    }
  }
})

test_that("an archive may not unpack past the limit", {
  withr::local_options(ppimod.max_unpacked_bytes = 1000)
  bomb <- compressed(strrep(content, 1000), gzfile)
  expect_refusal(read_bytes(bomb), "ppimod.max_unpacked_bytes")
})

test_that("what is no data gets an error that says what it is", {
  for (read in list(read_network, read_modules)) {
    expect_refusal(read(bytes_file(raw())), "is empty")
    expect_refusal(read(text_file(c("", "  "))), "is empty")
    expect_refusal(read(text_file("<!DOCTYPE html><p>404</p>")), "HTML page")
    expect_refusal(read(bytes_file(as.raw(c(0x89, 0:255)))), "binary file")
    expect_refusal(read(tempfile()), "does not exist")
    expect_refusal(read(tempdir()), "is a folder")
    expect_refusal(read(1), "`file` must be a single string")
  }
  long <- text_file(c("A B", strrep("x", 2^24 + 1)))
  expect_refusal(read_network(long), "16 MB long, but line 2")
})

test_that("a path is only ever a path", {
  folder <- withr::local_tempdir()
  file <- file.path(folder, "echo {a} b.gz")
  file.copy(text_file("A B"), file)
  expect_identical(as.data.frame(read_network(file)), edge_table("A", "B"))
  expect_refusal(read_network("echo A B"), "does not exist")
})

test_that("reading leaves no temporary files", {
  file <- bytes_file(compressed(content, gzfile))
  before <- dir(tempdir())
  read_network(file)
  expect_identical(dir(tempdir()), before)
})
