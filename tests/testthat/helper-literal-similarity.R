# Slow, literal versions of what rests on common neighbours. Each similarity is a
# matrix whose row is u and whose column is v.

over_edges <- function(w, similarity) {
  result <- w * 0
  for (at in which(w > 0)) result[at] <- similarity(row(w)[at], col(w)[at])
  result
}

literal_similarity <- function(w, measure) {
  closed <- w + diag(nrow(w))
  over_edges(w, function(u, v) {
    common <- w[u, ] > 0 & w[v, ] > 0
    switch(measure,
      sigma = sum(closed[u, ] * closed[v, ]) /
        sqrt(sum(closed[u, ]^2) * sum(closed[v, ]^2)),
      relative = sum(pmin(closed[u, ], closed[v, ])) / sum(closed[u, ]),
      ecv = sum(w[u, common]) / sum(w[u, ]) * sum(w[v, common]) / sum(w[v, ]),
      ecc = sum(common) / (min(sum(w[u, ] > 0), sum(w[v, ] > 0)) - 1)
    )
  })
}

component_labels <- function(linked) {
  graph <- igraph::graph_from_adjacency_matrix((linked | t(linked)) * 1, "undirected")
  unname(igraph::components(graph)$membership)
}

literal_scan <- function(w, epsilon, mu, overlap) {
  sigma <- literal_similarity(w, "sigma")
  similar <- sigma >= epsilon - 1e-12
  core <- rowSums(similar) + 1 >= mu
  label <- component_labels(similar & outer(core, core))
  homes <- lapply(seq_along(core), function(u) {
    cores <- if (core[u]) u else which(similar[u, ] & core)
    if (!overlap && length(cores)) cores <- cores[first_max(sigma[u, cores])]
    unique(label[cores])
  })
  near <- apply(w > 0, 1, function(edges) length(unique(unlist(homes[edges]))))
  role <- ifelse(near >= 2, "hub", "outlier")
  role[lengths(homes) > 0] <- "border"
  role[core] <- "core"
  members <- rep(rownames(w), lengths(homes))
  list(modules = split(members, as.integer(unlist(homes))), role = role)
}

literal_facpin <- function(w, mu, assign) {
  r <- literal_similarity(w, "relative")
  passes <- r > mu / 2 + 1e-9 & r >= t(r) - 1e-9
  joins <- passes & FALSE
  if (assign == "best") {
    for (u in which(rowSums(passes) > 0)) {
      joins[u, first_max(r[u, ] * passes[u, ])] <- TRUE
    }
  } else {
    for (v in order(-round(rowSums(w), 9))) {
      joins[, v] <- passes[, v] & rowSums(joins) + colSums(joins) == 0
    }
  }
  split(rownames(w), component_labels(joins))
}

literal_hcpin <- function(w, lambda) {
  ecv <- round(literal_similarity(w, "ecv"), 9)
  edges <- which(w > 0 & upper.tri(w), arr.ind = TRUE)
  label <- seq_len(nrow(w))
  is_module <- function(u) {
    inside <- label == label[u]
    sum(w[inside, inside]) > lambda * sum(w[inside, !inside]) + 1e-9
  }
  for (edge in order(-ecv[edges], edges[, 1], edges[, 2])) {
    ends <- edges[edge, ]
    if (!is_module(ends[1]) || !is_module(ends[2])) {
      label[label == label[ends[2]]] <- label[ends[1]]
    }
  }
  split(rownames(w), label)
}

literal_conductance <- function(w, inside) {
  cut <- sum(w[inside, -inside])
  if (cut == 0) 0 else cut / min(sum(w[inside, ]), sum(w[-inside, ]))
}
