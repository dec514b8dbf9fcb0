library(ppimod)

arguments <- commandArgs(trailingOnly = TRUE)
output <- if (length(arguments) >= 2L) arguments[2L] else "modules.txt"

timed <- function(what, code) {
  start <- proc.time()
  force(code)
  seconds <- (proc.time() - start)[["elapsed"]]
  cat(sprintf("\n%s in %.2f s\n", what, seconds))
  code
}

# The yeast network of von Mering et al. (2002).
example_network <- function() {
  data <- new.env()
  utils::data("yeast", package = "igraphdata", envir = data)
  igraph::upgrade_graph(data$yeast)
}

main <- function() {
  input <- if (length(arguments)) arguments[1L] else example_network()
  network <- timed("Read the network", as_network(input))
  print(network)
  modules <- timed("Found its modules", find_modules(network))
  print(modules, n = 10L)
  write_modules(modules, output)
  cat("\nWrote one module per line to ", output, "\n", sep = "")
}

tryCatch(main(), ppimod_error = function(error) {
  message(conditionMessage(error))
  quit(status = 1L)
})
