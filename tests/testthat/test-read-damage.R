damage <- function(bytes, seed) {
  withr::local_seed(seed)
  at <- sample(length(bytes), 3)
  switch(seed %% 5 + 1,
    bytes[seq_len(at[1])],
    replace(bytes, at[1], xor(bytes[at[1]], as.raw(2^sample(0:7, 1)))),
    replace(bytes, at, sample(charToRaw("\t\n\r \",;|#(:<-09"), 3)),
    bytes[-(at[1]:at[2])],
    append(bytes, charToRaw("99999999999"), at[1])
  )
}

# The result, or NULL after one of our errors. R's own conditions fail the test.
try_reading <- function(read, file) {
  tryCatch(
    suppressWarnings(quietly(read(file)), classes = "ppimod_warning"),
    ppimod_error = function(error) NULL
  )
}

damage_rounds <- as.integer(Sys.getenv("PPIMOD_DAMAGE_ROUNDS", "30"))

expect_survival <- function(file, read, class) {
  expect_s3_class(quietly(read(file)), class)
  bytes <- file_bytes(file)
  fine <- vapply(seq_len(damage_rounds), function(seed) {
    damaged <- bytes_file(damage(bytes, seed), paste0(".", format_extension(file)))
    result <- try_reading(read, damaged)
    is.null(result) || inherits(result, class)
  }, NA)
  expect_true(all(fine))
}

sample_start <- function(..., lines = 5) {
  file <- shared_file("data", ...)
  text_file(readLines(file, lines), paste0(".", format_extension(file)))
}

test_that("damage to a network's file gives a network or one of our errors", {
  needs_package("xml2")
  written <- function(ending) write_network(barbell(3, 0.5), tempfile(fileext = ending))
  files <- c(
    written(".tsv"), written(".csv"), written(".graphml"), quietly(written(".sif")),
    text_file(c("3 3 1", "2 5 3 2", "1 5 3 1", "1 2 2 1"), ".metis"),
    sample_start("networks", "4932.protein.physical.links.v12.0.txt.gz"),
    sample_start("networks", "dip_core_2017.mitab.txt"),
    vapply(
      c(
        "biogrid_human.head.tab3.txt", "intact_brca2.mitab25.txt",
        "intact_19696444.mitab27.txt", "string_web_export_physical_short.tsv",
        "cytoscape_galFiltered_default_edge.csv"
      ),
      function(name) sample_start("formats", name), ""
    )
  )
  for (file in files) expect_survival(file, read_network, "ppi_network")
})

test_that("damage to modules, annotations or identifiers is handled too", {
  modules <- c(
    sample_start("complexes", "CYC2008_complex.tab.txt"),
    sample_start("published", "dip_2009.RRW.txt"),
    sample_start("formats", "complexportal_559292.complextab.tsv", lines = 3),
    sample_start("formats", "irefindex_4932.mitab.txt"),
    sample_start("formats", "mouse.reactome.gmt")
  )
  for (file in modules) expect_survival(file, read_modules, "ppi_modules")
  for (name in c("SGD_features.tab", "4932.protein.aliases.v12.0.txt.gz")) {
    expect_survival(sample_start("ids", name), read_id_map, "data.frame")
  }
  ontology <- obo_file("id: GO:0000001", c("id: GO:0000002", "is_a: GO:0000001"))
  expect_survival(ontology, read_ontology, "ppi_ontology")
  parsed <- read_ontology(ontology)
  expect_survival(
    gaf_file(c("A", "B"), c("GO:0000001", "GO:0000002")),
    function(file) read_annotations(file, parsed), "ppi_annotations"
  )
})

test_that("a damaged archive or workbook is refused, or gives what it held", {
  rows <- lapply(1:20, function(at) c(paste0("P", at), paste0("P", at + 1), at))
  files <- saved_forms(rows)[c("gz", "bz2", "xz", "zip", "xlsx")]
  expected <- read_network(files$gz)
  for (form in names(files)) {
    bytes <- file_bytes(files[[form]])
    for (seed in seq_len(damage_rounds)) {
      found <- try_reading(read_network, bytes_file(damage(bytes, seed)))
      expect_true(is.null(found) || identical(found, expected), info = paste(form, seed))
    }
  }
})
