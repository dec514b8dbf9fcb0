#' How well each module and member withstands noise
#'
#' Finds modules again in noisy copies of the network, from [perturb_network()]. In
#' each copy, a module's partner is the one with the highest Jaccard index.
#'
#' @param method The method to run on each copy, as in [find_modules()]. By default it
#'   is the one that made `modules`, with the same parameters and filters.
#' @param ... Arguments of the method.
#' @param repeats A whole number: how many copies to make.
#' @param BPPARAM A back end of BiocParallel, such as `MulticoreParam(4)`, or `NULL` to
#'   work in this process. After [set.seed()], the result is the same on any. Several
#'   workers use one thread each, unless the option `ppimod.threads` is set.
#' @inheritParams module_stats
#' @inheritParams simulate_network
#' @return A list of:
#' * `modules`: a data frame with a row for each `module`: its `size`; its
#'   `stability`, the mean Jaccard index with its partners; and `recovered`, the share
#'   of copies where that index is at least 0.5.
#' * `members`: the rows of `as.data.frame(modules)`, each with its `stability`, the
#'   share of copies where the module's partner holds the protein.
#' * `runs`: the [ppi_modules] of each copy, for [consensus_modules()].
#' @family experiments
#' @export
#' @examples
#' set.seed(1)
#' graph <- igraph::make_graph("Zachary")
#' stability <- module_stability(find_modules(graph), graph, repeats = 10)
#' stability$modules
#' head(stability$members)
module_stability <- function(modules, network, method = NULL, ..., repeats = 50L,
                             add = 0.1, remove = 0.1, jitter = 0, BPPARAM = NULL) {
  check_count(repeats)
  check_noise(add, remove, jitter)
  modules <- modules_argument(modules)
  recipe <- rerun_recipe(modules, method, list(...))
  # Weights for each edge fit only the network before it is perturbed.
  own_weights <- is.numeric(recipe$arguments[["weights"]])
  network <- as_network(network, weights = if (own_weights) recipe$arguments$weights)
  if (own_weights) recipe$arguments$weights <- NULL
  modules <- as_modules(modules, network)

  copies <- stats::setNames(seq_len(repeats), paste("copy", seq_len(repeats)))
  runs <- unname(run_tasks(
    copies, rerun_with_noise, network, recipe, fit_noise(network, add, remove, jitter),
    BPPARAM = BPPARAM, label = "Noisy copies"
  ))
  proteins <- proteins_of(network)
  found <- call_core(
    cpp_stability, flatten_sets(modules$modules, proteins), flatten_runs(runs, proteins),
    length(proteins)
  )
  list(
    modules = data.frame(
      module = as.character(names(modules$modules)),
      size = lengths(modules$modules, use.names = FALSE),
      stability = found$jaccard, recovered = found$recovered
    ),
    members = cbind(as.data.frame(modules), stability = found$members),
    runs = runs
  )
}

rerun_recipe <- function(modules, method, arguments) {
  if (!is.null(method)) {
    check_method(method)
    return(list(method = method, arguments = arguments))
  }
  if (!modules$algorithm %in% names(known_methods())) {
    abort(
      "These modules do not come from a method of ppimod.",
      "Give the {.arg method} that finds them."
    )
  }
  kept <- setdiff(names(modules$parameters), names(arguments))
  filters <- lapply(modules[["filters"]], function(settings) {
    settings[!(names(settings) == "weights" & is.numeric(settings[["weights"]]))]
  })
  list(
    method = modules$algorithm, arguments = c(arguments, modules$parameters[kept]),
    filters = filters
  )
}

# A small, dense network may have room for fewer new edges than the default asks for.
fit_noise <- function(network, add, remove, jitter) {
  count <- edge_count(network)
  room <- choose(length(proteins_of(network)), 2) / max(count, 1L) - 1
  add <- max(0, min(add, room))
  list(add = add, remove = min(remove, 1 + add), jitter = jitter)
}

rerun_with_noise <- function(copy, network, recipe, noise) {
  network <- perturb_network(network, noise$add, noise$remove, noise$jitter)
  found <- do.call(find_modules, c(list(network, recipe$method), recipe$arguments))
  for (settings in recipe$filters) {
    found <- do.call(filter_modules, c(list(found, network), settings))
  }
  found$pool <- NULL
  found
}

flatten_runs <- function(runs, proteins) {
  lapply(unname(runs), function(run) flatten_sets(run$modules, proteins))
}
