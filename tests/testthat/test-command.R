folder <- file.path(tempfile(), "a folder's name")

in_folder <- function(name) {
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  file.path(folder, name)
}

# Runs the installed command as a process of its own.
ppimod_command <- function(..., stdin = "") {
  skip_on_os("windows")
  command <- quietly(install_command(in_folder("bin")))
  streams <- c(tempfile(), tempfile())
  status <- system2(
    command, shQuote(c(...)), streams[1], streams[2], stdin,
    env = "R_LIBS="
  )
  list(
    status = status, out = readLines(streams[1], encoding = "UTF-8"),
    err = paste(readLines(streams[2]), collapse = "\n")
  )
}

network <- noisy_network()
known <- planted_complexes()
network_path <- write_network(network, in_folder("my net.tsv.gz"))
known_path <- write_modules(known, in_folder("known sets.gmt"))
as_lines <- function(modules) unname(vapply(modules$modules, paste, "", collapse = "\t"))

test_that("cluster writes one module on each line, to a file or the output", {
  output <- in_folder("out put.txt")
  run <- ppimod_command(
    "cluster", network_path, "--method", "mcl", "--inflation", "3", "-o", output
  )
  expect_identical(run, list(status = 0L, out = character(), err = ""))
  expect_identical(readLines(output), as_lines(cluster_mcl(network, 3)))
  piped <- ppimod_command(
    "cluster", "-", "--method=mcode", "--no-haircut", "--threads", "1",
    stdin = network_path
  )
  expect_identical(piped$out, as_lines(cluster_mcode(network, haircut = FALSE)))
})

test_that("messages stay out of the results, and names stay text", {
  file <- text_file(c("=1+1,\u00e9", "\u00e9,$(x)", "$(x),=1+1", "A,A"))
  run <- ppimod_command(
    "cluster", file, "--output-format", "table", "--encoding", "UTF-8"
  )
  expect_identical(
    utils::read.delim(text = run$out)$protein, c("$(x)", "'=1+1", "\u00e9")
  )
  expect_match(run$err, "1 loop")
})

test_that("local, enrich, evaluate and report give what R gives", {
  local <- ppimod_command("local", network_path, "P001", "P050", "--max-size", "12")
  expect_identical(
    local$out, as_lines(local_communities(network, c("P001", "P050"), 10, 12))
  )
  modules <- cluster_mcl(network)
  path <- write_modules(modules, in_folder("found modules.txt"))
  table <- function(...) {
    utils::read.delim(text = ppimod_command(..., "--network", network_path)$out)
  }
  expect_equal(
    table("evaluate", path, known_path, "--threshold", "0.5"),
    match_complexes(modules, known, network, 0.5)
  )
  expect_equal(
    table("enrich", path, known_path, "--correction", "holm")$p_adjusted,
    quietly(enrich_modules(modules, known_path, correction = "holm"))$p_adjusted
  )
  report <- ppimod_command(
    "report", network_path, "--modules", path, "--annotations", known_path,
    "--title", "1,2"
  )
  expect_true("<h1>1,2</h1>" %in% report$out)
  expect_length(grep("<template>", report$out), length(modules$modules))
})

test_that("finder serves its page", {
  for (package in c("callr", "curl", "httpuv", "shiny")) needs_package(package)
  skip_on_os("windows")
  log <- tempfile()
  finder <- callr::process$new(
    quietly(install_command(in_folder("bin"))),
    c("finder", network_path, "--no-browse"),
    stderr = log
  )
  withr::defer(finder$kill())
  url <- finder_address(finder, log)
  expect_match(rawToChar(curl::curl_fetch_memory(url)$content), "given at the start")
})

test_that("help is a success, and each failure has a status and no result", {
  expect_match(ppimod_command("--help")$out, "evaluate", all = FALSE)
  help <- ppimod_command("cluster", "--method", "spici", "--help")
  expect_match(help$out, "--min-support VALUE +0.5", all = FALSE)
  expect_match(ppimod_command("--version")$out, "^ppimod \\d")
  output <- text_file("old")
  fails <- function(status, pattern, ...) {
    run <- ppimod_command(..., "-o", output)
    expect_identical(run[1:2], list(status = status, out = character()))
    expect_match(run$err, pattern)
  }
  fails(2L, "^ppimod: Name a command.\nUsage[^\n]*\n\n  cluster", "clutser")
  fails(2L, "Usage: ppimod local", "local", network_path)
  fails(2L, "Did you mean --min-size", "cluster", network_path, "--min-sise", "2")
  fails(1L, "does not exist", "cluster", in_folder("none"))
  fails(1L, "`--min-size` must be", "cluster", network_path, "--min-size", "many")
  expect_identical(readLines(output), "old")
})

test_that("a table keeps missing values, flags and odd names", {
  table <- data.frame(
    "=a" = c("@x", NA), b = c(NA, 0.1), c = c(TRUE, NA),
    check.names = FALSE
  )
  expect_identical(
    readLines(write_table(table, tempfile(fileext = ".csv"))),
    c("'=a,b,c", "'@x,NA,TRUE", "NA,0.1,NA")
  )
  expect_refusal(write_table(list(a = 1), tempfile()), "`table` must be")
})
