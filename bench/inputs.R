# The networks that the suites share.

shared_file <- function(...) {
  file <- file.path(Sys.getenv("PPIMOD_SHARED"), "data", ...)
  if (!file.exists(file)) stop(file, " is missing; set PPIMOD_SHARED.")
  file
}

# A call that reads a real network from its own file.
reading <- function(name) {
  file <- function(extension) shared_file("networks", paste0(name, extension))
  switch(name,
    string_physical = call("read_network", shared_file(
      "networks", "4932.protein.physical.links.v12.0.txt.gz"
    )),
    wiphi = ,
    dip_2011 = ,
    biogrid_2011 = call(
      "read_network", file(".metis"),
      names_file = file(".names")
    ),
    call("read_network", file(".tsv"))
  )
}

real_network <- function(name) {
  suppressMessages(eval(reading(name)))
}

# The network as mcl reads it: each edge once, and no compression to undo.
abc_file <- function(name) {
  file <- tempfile(fileext = ".abc")
  edges <- as.data.frame(real_network(name))
  data.table::fwrite(edges, file, sep = "\t", col.names = FALSE)
  file
}

run_mcl <- function(file) {
  run_program("mcl", c(file, "--abc", "-I", "2", "-o", tempfile()))
}

# Groups of 20, with 40% of the edges drawn inside groups. The draws are 17.5 for
# each protein; repeats merge. Names are shuffled, so groups are not adjacent.
planted_network <- function(size = 200000L) {
  set.seed(1L)
  draws <- 17.5 * size
  from <- sample.int(size, draws, replace = TRUE)
  to <- sample.int(size, draws, replace = TRUE)
  inside <- which(stats::runif(draws) < 0.4)
  to[inside] <- (from[inside] - 1L) %/% 20L * 20L +
    sample.int(20L, length(inside), replace = TRUE)
  names <- sprintf("P%07d", sample.int(size))
  suppressMessages(as_network(data.frame(names[from], names[to])))
}
