test_that("the catalogue has the published addresses and checksums", {
  sources <- utils::read.delim(shared_file("data", "SOURCES.tsv"), quote = "")
  catalogue <- data_catalogue()
  sources <- sources[match(catalogue$file, sources$file), ]
  expect_identical(catalogue$sha256, sources$sha256)
  expect_identical(
    catalogue$address, with(sources, paste(repository, commit, path, sep = "/"))
  )
})

test_that("every set loads from a local folder, with its credit", {
  needs_package("GO.db")
  withr::local_envvar(PPIMOD_DATA = shared_file("data"))
  sets <- ppimod_data()
  expect_true(all(sets$stored))
  classes <- c(
    network = "ppi_network", complexes = "ppi_modules", modules = "ppi_modules",
    ontology = "ppi_ontology", annotations = "ppi_annotations", identifiers = "data.frame"
  )
  for (at in seq_len(nrow(sets))) {
    said <- capture_messages(loaded <- ppimod_data(sets$name[at]))
    expect_match(said[1], sets$credit[at], fixed = TRUE)
    expect_s3_class(loaded, classes[[sets$kind[at]]])
  }
  expect_identical(
    quietly(ppimod_data("wiphi"))$adjacency, real_network("wiphi")$adjacency
  )
})

test_that("a missing or changed local file, or an unknown name, is explained", {
  folder <- withr::local_tempdir()
  withr::local_envvar(PPIMOD_DATA = folder)
  expect_refusal(ppimod_data("collins"), "lacks")
  writeLines("A B", file.path(folder, "collins.tsv"))
  expect_refusal(ppimod_data("collins"), "changed copy")
  expect_refusal(ppimod_data("colins"), '"collins"')
})

# The address of a server that answers everything with the first `share` of `file`.
# One that `breaks` promises the whole, and then goes down.
local_server <- function(file, share = 1, status = 200L, breaks = FALSE,
                         envir = parent.frame()) {
  needs_package("callr")
  needs_package("httpuv")
  serve <- function(bytes, share, status, breaks) {
    state <- new.env()
    port <- httpuv::randomPort(host = "127.0.0.1")
    httpuv::startServer("127.0.0.1", port, list(call = function(request) {
      state$asked <- TRUE
      headers <- list("Content-Type" = "text/plain")
      if (breaks) headers$"Content-Length" <- as.character(length(bytes))
      body <- utils::head(bytes, share * length(bytes))
      list(status = status, headers = headers, body = body)
    }))
    cat(port, "\n")
    while (!breaks || is.null(state$asked)) httpuv::service(100)
    Sys.sleep(0.5)
  }
  server <- callr::r_bg(serve, list(file_bytes(file), share, status, breaks))
  withr::defer(server$kill(), envir)
  port <- character()
  wait_for(function() length(port <<- server$read_output_lines()) > 0, "the server")
  paste0("http://127.0.0.1:", trimws(port))
}

test_that("a download is kept only if it is whole, and is made once", {
  cache <- withr::local_tempdir()
  withr::local_envvar(PPIMOD_DATA = NA, R_USER_CACHE_DIR = cache, no_proxy = "127.0.0.1")
  fetch <- function(...) {
    address <- local_server(network_file("collins.tsv"), ...)
    withr::local_options(ppimod.data_mirror = address)
    quietly(ppimod_data("collins"))
  }
  expect_refusal(fetch(share = 0.5, breaks = TRUE), "download of .* failed")
  expect_refusal(fetch(share = 0.5), "checksum is wrong")
  expect_refusal(fetch(status = 404L), "404")
  expect_length(dir(cache, recursive = TRUE, all.files = TRUE), 0)

  expect_identical(fetch(), real_network("collins"))
  expect_identical(fetch(status = 404L), real_network("collins"))
  writeLines("damaged", dir(cache, recursive = TRUE, full.names = TRUE))
  expect_identical(fetch(), real_network("collins"))
})
