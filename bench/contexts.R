# 230 contexts on Slurm and on sockets, with a worker killed midway. Runs under
# tools/with-slurm, and stops if a check fails.

library(ppimod)
library(BiocParallel)
source("bench/measure.R")
folder <- tempfile()
dir.create(folder)
home <- setwd(folder)

# Each context has two complexes of its own, 30 of 100 common ones, and random edges.
# One more is in the global network too, and so is not specific.
set.seed(1L)
proteins <- sprintf("P%05d", 1:8000)
draw <- function(count) replicate(count, sample(proteins, sample(7:12, 1L)), FALSE)
write_context <- function(complexes, file) {
  network <- simulate_network(c(complexes, proteins), add = 20, remove = 1)
  write_network(network, file)
}
common <- draw(100L)
specific <- draw(460L)
decoys <- draw(230L)
files <- vapply(1:230, function(context) {
  complexes <- c(specific[2L * context - 0:1], decoys[context], sample(common, 30L))
  suppressMessages(write_context(complexes, sprintf("context %03d.tsv", context)))
}, "")
global <- suppressMessages(write_network(simulate_network(c(common, decoys)), "all.tsv"))

template <- system.file("extdata", "slurm.tmpl", package = "ppimod")
back_ends <- list(
  slurm = function() BatchtoolsParam(2L, "slurm", template = template),
  sockets = function() SnowParam(2L, manager.hostname = "127.0.0.1")
)

# SPICi, with a note of each run. The first worker to pass 100 notes is killed.
noted_spici <- function(graph, log, fuse) {
  if (length(readLines(log)) >= 100L && suppressWarnings(file.remove(fuse))) {
    tools::pskill(Sys.getpid(), tools::SIGKILL)
  }
  modules <- ppimod::cluster_spici(graph)
  cat(paste0(cli::hash_obj_md5(modules$modules), "\n"), file = log, append = TRUE)
  modules
}

results <- list()
for (name in names(back_ends)) {
  time <- seconds(function() {
    results[[name]] <<- context_modules(files, global, BPPARAM = back_ends[[name]]())
  })
  marks <- file.path(folder, paste0(name, c(".log", ".fuse")))
  file.create(marks)
  run <- function() {
    suppressMessages(cluster_networks(
      files, noted_spici, back_ends[[name]](),
      log = marks[1L], fuse = marks[2L], store = name
    ))
  }
  stopifnot(inherits(tryCatch(run(), error = identity), "ppimod_error"))
  resumed <- run()
  statuses <- table(attr(resumed, "report")$status)
  notes <- readLines(marks[1L])
  cat(sprintf(
    "  %s: %.0f s; after the kill, %d stored and %d computed; %d computed twice\n",
    name, time, statuses[["stored"]], statuses[["computed"]], sum(duplicated(notes))
  ))
  stopifnot(length(notes) == 230L, !anyDuplicated(notes), all(lengths(resumed) > 0L))
}

setwd(home)
scores <- match_complexes(results$slurm, specific, threshold = 0.5)
cat(sprintf(
  "  %d specific modules: precision %.3f, recall %.3f\n",
  scores$modules, scores$precision, scores$recall
))
stopifnot(identical(results$slurm, results$sockets), scores$f_measure >= 0.95)
