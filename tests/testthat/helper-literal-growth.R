# The methods that grow modules, written as their help pages state them.

literal_cohesiveness <- function(w, set) {
  inner <- sum(w[set, set]) / 2
  inner / (inner + sum(w[set, -set]) + 2 * length(set))
}

is_connected <- function(w, set) {
  graph <- igraph::graph_from_adjacency_matrix(w[set, set, drop = FALSE] > 0, "max")
  igraph::is_connected(graph)
}

# `allowed(next_set, set)` says which moves count; `forced` is the least size.
literal_climb <- function(w, set, objective, allowed, forced = 1) {
  repeat {
    moves <- lapply(seq_len(nrow(w)), function(node) {
      if (node %in% set) setdiff(set, node) else c(set, node)
    })
    moves <- Filter(function(move) length(move) > 0 && allowed(move, set), moves)
    values <- vapply(moves, objective, 0)
    bar <- if (length(set) < forced) 0 else objective(set)
    better <- order(-signif(values, 10))[seq_len(sum(values > bar * (1 + 1e-9)))]
    best <- Find(function(move) is_connected(w, move), moves[better])
    if (is.null(best)) {
      return(sort(set))
    }
    set <- best
  }
}

set_density <- function(w, set) {
  sum(w[set, set]) / length(set) / (length(set) - 1)
}

literal_cluster_one <- function(w, min_density) {
  allowed <- function(move, set) {
    length(move) <= max(4, length(set)) || set_density(w, move) >= min_density - 1e-9
  }
  groups <- list()
  for (seed in order(-round(rowSums(w), 9))) {
    if (seed %in% unlist(groups)) next
    group <- literal_climb(w, seed, function(set) literal_cohesiveness(w, set), allowed)
    if (length(group) >= 3 && set_density(w, group) >= min_density - 1e-9) {
      groups <- c(groups, list(group))
    }
  }
  linked <- igraph::graph_from_adjacency_matrix(affinities(groups, groups) >= 0.8)
  merged <- split(groups, igraph::components(linked)$membership)
  lapply(merged, function(sets) rownames(w)[unique(unlist(sets))])
}

literal_chance <- function(w) {
  strengths <- rowSums(w)
  scale <- w / sqrt(tcrossprod(rowSums(w^2) + 0.25))
  paths <- sum(strengths^2) - sum(w^2)
  expected <- (strengths - w) * t(strengths - w) * paths / sum(w)^2
  min(1, sum(scale * expected) / sum(scale * crossprod(w)))
}

literal_candidates <- function(reinforced) {
  strong <- reinforced * (reinforced >= 0.01)
  grow <- function(seed, power) {
    objective <- function(set) {
      inner <- sum(strong[set, set]) / 2
      inner / (sum(reinforced[set, ]) - inner + 2 * length(set)) / length(set)^power
    }
    allowed <- function(move, set) {
      seed %in% move && length(move) >= 3 &&
        (length(move) <= max(3, length(set)) || set_density(strong, move) >= 0.01)
    }
    partner <- which.max(round(strong[seed, ], 9))
    literal_climb(strong, c(seed, unname(partner)), objective, allowed, forced = 3)
  }
  seeds <- unname(which(rowSums(strong) > 0))
  sets <- unique(c(lapply(seeds, grow, 0), lapply(seeds, grow, 1)))
  sets <- sets[lengths(sets) >= 3]
  keys <- vapply(sets, function(set) toString(sprintf("%04d", set)), "")
  sets[order(-lengths(sets), keys, method = "radix")]
}

literal_auto <- function(w, min_confidence) {
  weights <- sort(w[upper.tri(w) & w > 0])
  w <- pmin(w / weights[floor(0.99 * length(weights)) + 1], 1)
  looped <- w + diag(0.5, nrow(w))
  reinforced <- w * crossprod(looped) / sqrt(tcrossprod(rowSums(looped^2)))
  sets <- literal_candidates(reinforced)
  quality <- vapply(sets, function(set) {
    literal_cohesiveness(reinforced, set) * set_density(w, set) * sqrt(length(set))
  }, 0)
  confidence <- quality / (quality + max(1, 2 * literal_chance(w)) / 8)
  overlaps <- affinities(sets, sets)
  kept <- integer()
  for (id in order(-round(confidence, 9))) {
    if (confidence[id] >= min_confidence && all(overlaps[id, kept] < 0.6 - 1e-9)) {
      kept <- c(kept, id)
    }
  }
  list(
    modules = lapply(sets[kept], function(set) rownames(w)[set]),
    scores = confidence[kept]
  )
}
