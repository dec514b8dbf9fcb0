duplicate_rules <- c("max", "min", "mean", "sum")

# What each count in a network's `repairs` stands for: a verb, then a noun in the
# singular and in the plural.
repair_phrases <- list(
  title_lines = c("skipped", "title line", "title lines"),
  guessed_header = c("took", "line as a header", "lines as a header"),
  low_scores = c("dropped", "row below min_score", "rows below min_score"),
  loops = c("dropped", "loop", "loops"),
  zero_weights = c("dropped", "edge of weight 0", "edges of weight 0"),
  directed = c("made", "directed edge undirected", "directed edges undirected"),
  repeats = c("merged", "repeated edge", "repeated edges"),
  miscounted = c(
    "found the header's count off by", "edge", "edges"
  )
)

describe_repairs <- function(repairs) {
  phrases <- vapply(names(repairs), function(kind) {
    phrase <- repair_phrases[[kind]]
    paste(phrase[1L], count_of(repairs[[kind]], phrase[2L], phrase[3L]))
  }, "")
  paste(phrases, collapse = "; ")
}

# Edges as a source gives them. `from` and `to` index `proteins`, which is in the
# source's order; `weights` is NULL or has passed check_weights().
new_edges <- function(proteins, from, to, weights = NULL, repairs = NULL,
                      display_names = NULL) {
  list(
    proteins = proteins, from = from, to = to, weights = weights,
    repairs = repairs, display_names = display_names
  )
}

keep_edges <- function(edges, keep) {
  columns <- c("from", "to", "weights")
  edges[columns] <- lapply(edges[columns], `[`, keep)
  edges
}

# The one way to a ppi_network.
build_network <- function(edges, duplicates = "max") {
  order <- order(edges$proteins, method = "radix")
  proteins <- edges$proteins[order]
  rank <- order(order)
  built <- call_core(
    cpp_build_graph, length(proteins), rank[edges$from], rank[edges$to],
    edges$weights, duplicates
  )
  # Filling the slots skips a check of every entry.
  adjacency <- methods::new("dgCMatrix")
  adjacency@Dim <- rep(length(proteins), 2L)
  adjacency@Dimnames <- list(proteins, proteins)
  adjacency@p <- built$offsets
  adjacency@i <- built$neighbours
  adjacency@x <- built$weights

  repairs <- c(
    edges$repairs, unlist(built[c("loops", "zero_weights", "repeats")])
  )
  repairs <- repairs[repairs > 0]
  if (length(repairs)) inform("Network input: {describe_repairs(repairs)}.")
  warn_if_mangled(proteins)
  new_network(adjacency, rank, edges$display_names[order], repairs)
}

# `locate` turns a position into words such as "line 3".
check_weights <- function(weights, locate, shown = weights) {
  if (length(weights) == 0L ||
    (!anyNA(weights) && min(weights) >= 0 && max(weights) < Inf)) {
    return(as.double(weights))
  }
  bad <- which(!is.finite(weights) | weights < 0)[1L]
  found <- if (identical(shown[bad], "")) "none" else describe(shown[bad])
  abort(
    paste(
      "Weights must be finite numbers that are not negative, but",
      "{locate(bad)} has {found}."
    ),
    "Mend it, or ignore all weights with {.code weights = NA}."
  )
}

# Applies the `weights` argument. `own` is evaluated only if it is wanted.
choose_weights <- function(weights, own, count) {
  if (is.null(weights)) {
    return(own)
  }
  if (ignores_weights(weights)) {
    return(NULL)
  }
  if (!is.numeric(weights) || length(weights) != count) {
    rule <- paste("NULL, NA or one number for each of the", count, "edges")
    abort_argument("weights", rule, weights)
  }
  check_weights(weights, function(index) paste("element", index))
}

ignores_weights <- function(weights) {
  is.atomic(weights) && length(weights) == 1L && is.na(weights)
}

# The names of a source that lists its proteins apart from its edges.
check_protein_names <- function(names, count) {
  if (is.null(names)) {
    return(as.character(seq_len(count)))
  }
  names <- as_identifiers(names, "Protein names")
  if (any(is_blank(names))) {
    abort("Protein {which(is_blank(names))[1]} has no name.")
  }
  if (anyDuplicated(names)) {
    abort(
      "Protein names must differ from each other.",
      "These repeat: {examples(unique(names[duplicated(names)]))}."
    )
  }
  names
}

# For sources that list each edge from both ends: the second listing is no
# repeat, and an edge without an equal one back counts as directed.
fold_mirrored_edges <- function(edges) {
  weights <- if (is.null(edges$weights)) 1 else edges$weights
  forward <- data.table::data.table(edges$from, edges$to, weights)
  backward <- data.table::data.table(edges$to, edges$from, weights)
  count <- length(edges$from)
  if (count == 0L) {
    return(edges)
  }
  ids <- data.table::frankv(
    data.table::rbindlist(list(forward, backward), use.names = FALSE),
    ties.method = "dense"
  )
  mirrored <- ids[count + seq_len(count)] %in% ids[seq_len(count)]
  edges$repairs <- c(edges$repairs, directed = sum(!mirrored))
  keep_edges(edges, !mirrored | edges$from <= edges$to)
}
