#' The modules that several results agree on
#'
#' Combines the results of several methods, settings or noisy copies of a network.
#' They may overlap.
#'
#' 1. A result recovers a module if its most similar one has a Jaccard index of at
#'    least 0.5.
#' 2. Each module that `min_runs` results recover, its own included, gives a candidate:
#'    the proteins that are in more than half of those most similar modules.
#' 3. A candidate's score is its mean best Jaccard index over all results.
#' 4. In order of falling score, a candidate is kept unless it overlaps one already
#'    kept by `max_overlap` or more.
#'
#' @param results A list of results, each in any form that [as_modules()] takes.
#' @param min_runs A whole number; by default, a majority of the results.
#' @inheritParams cluster_srmcl
#' @return A [ppi_modules], best first, with its `scores`.
#' @family experiments
#' @export
#' @examples
#' graph <- igraph::make_graph("Zachary")
#' consensus_modules(lapply(c("auto", "spici", "one"), find_modules, x = graph))
consensus_modules <- function(results, min_runs = length(results) %/% 2L + 1L, ...,
                              max_overlap = 0.6, min_size = 3L) {
  check_dots_empty(...)
  if (!is.list(results) || is.object(results) || length(results) == 0L) {
    abort_argument("results", "a list of results", results)
  }
  check_count(min_runs)
  check_number(min_runs, max = length(results))
  check_number(max_overlap, min = 0, max = 1)
  check_count(min_size)
  results <- lapply(results, modules_argument)
  proteins <- sort_bytewise(unique(members_of(lapply(results, `[[`, "names"))))
  found <- call_core(
    cpp_consensus, flatten_runs(results, proteins), length(proteins), min_runs, min_size
  )
  kept <- call_core(cpp_drop_redundant, found$sets, length(proteins), max_overlap)
  sets <- number_modules(unflatten_sets(found$sets, proteins)[kept])
  modules_from_results(
    sets, results, "consensus",
    list(min_runs = min_runs, max_overlap = max_overlap, min_size = min_size),
    scores = stats::setNames(found$scores[kept], names(sets))
  )
}

# Sets drawn from several results, among the proteins of them all.
modules_from_results <- function(sets, results, algorithm, parameters, ...) {
  proteins <- unique(members_of(lapply(results, `[[`, "names")))
  named <- Find(function(result) !is.null(result[["display_names"]]), results)
  new_modules(
    sets, proteins, algorithm, parameters, ...,
    display_names = display_names_for(proteins, named$names, named$display_names)
  )
}
