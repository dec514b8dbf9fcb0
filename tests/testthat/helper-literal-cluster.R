# Slow, literal versions of the methods, on dense matrices.

first_max <- function(values) {
  which(values >= max(values) - 1e-9)[1]
}

literal_spici <- function(w, min_density = 0.5, min_support = 0.5) {
  left <- seq_len(nrow(w))
  modules <- list()
  while (length(left)) {
    degree <- rowSums(w[, left, drop = FALSE])
    module <- left[which.max(floor(degree[left] + 0.5 + 1e-9))]
    near <- left[w[module, left] > 0]
    if (length(near)) {
      bin <- ceiling(w[module, near] * 5 - 1e-9)
      near <- near[bin == max(bin)]
      second <- near[first_max(degree[near])]
      if (w[module, second] >= min_density - 1e-9) {
        module <- literal_growth(
          w, c(module, second), left, min_density, min_support
        )
      }
    }
    modules <- c(modules, list(rownames(w)[module]))
    left <- setdiff(left, module)
  }
  modules
}

literal_growth <- function(w, module, left, min_density, min_support) {
  repeat {
    outside <- setdiff(left, module)
    support <- rowSums(w[outside, module, drop = FALSE])
    if (!any(support > 0)) break
    grown <- c(module, outside[first_max(support)])
    density <- literal_density(w[grown, grown])
    needed <- min_support * density * length(grown)
    if (density < min_density - 1e-9 || max(support) < needed - 1e-9) break
    module <- grown
  }
  module
}

literal_density <- function(w) {
  sum(w) / (nrow(w) * (nrow(w) - 1))
}

literal_clustering <- function(w) {
  joined <- w > 0
  degree <- rowSums(joined)
  closed <- diag(joined %*% joined %*% joined)
  mean(ifelse(degree < 2, 0, closed / (degree * (degree - 1))))
}

literal_quality <- function(w, set, quality) {
  inside <- w[set, set]
  switch(quality,
    density_sqrt_size = literal_density(inside) * sqrt(length(set)),
    density = literal_density(inside),
    clustering = literal_clustering(inside)
  )
}

stochastic <- function(m) {
  sweep(m, 2, colSums(m), "/")
}

with_loops <- function(w) {
  heaviest <- apply(w, 2, max)
  diag(w) <- ifelse(heaviest > 0, heaviest, 1)
  w
}

literal_mcl <- function(w, inflation = 2) {
  m <- stochastic(with_loops(w))
  for (step in 1:200) m <- stochastic((m %*% m)^inflation)
  attractor <- apply(m, 2, first_max)
  split(rownames(w), attractor[attractor])
}

literal_inflate <- function(column, exponents) {
  present <- column > 0
  logs <- log(column) * exponents
  powers <- exp(logs)
  largest <- max(powers)
  if (largest <= 1e-7) {
    return(as.numeric(logs >= max(logs) - 1e-9))
  }
  mean <- mean(powers[present])
  threshold <- min(largest, max(1e-7, 0.9 * mean * (1 - 2 * (largest - mean))))
  powers * (powers >= threshold - 1e-15)
}

literal_attractors <- function(w, exponents, balance, normalize_degree) {
  w <- with_loops(w)
  if (normalize_degree) w <- w * outer(1 / colSums(w), 1 / colSums(w), "+")
  m <- g <- stochastic(w)
  attractor <- 0
  for (step in 1:25) {
    propensity <- colSums(m * rowSums(m))
    product <- m %*% stochastic(g * pmax(propensity, 1)^-balance)
    before <- list(m = m, attractor = attractor)
    m <- stochastic(apply(product, 2, literal_inflate, exponents))
    attractor <- apply(m, 2, first_max)
    tipped <- cbind(attractor, seq_len(ncol(m)))
    m[tipped] <- m[tipped] * (1 + 2^-18)
    if (mean(attractor != before$attractor) <= 0.001) break
    if (step > 10 && norm(m - before$m, "F") / nrow(m) < 1e-5) break
  }
  attractor
}

literal_pool <- function(w, rounds, inflation = 2, balance = 0.5,
                         normalize_degree = TRUE, penalty = 1.25) {
  count <- numeric(nrow(w))
  pool <- list()
  for (round in seq_len(rounds)) {
    attractor <- literal_attractors(
      w, inflation * penalty^count, balance, normalize_degree
    )
    count <- count + (tabulate(attractor, nrow(w)) >= 2)
    pool <- c(pool, unname(split(rownames(w), attractor)))
  }
  unique(pool)
}

literal_filter <- function(sets, w, quality, min_quality, max_overlap) {
  score <- round(vapply(sets, literal_quality, 0, w = w, quality = quality), 9)
  kept <- list()
  for (index in order(-score)) {
    redundant <- length(kept) &&
      any(affinities(sets[index], kept) >= max_overlap - 1e-9)
    if (score[index] >= min_quality && !redundant) kept <- c(kept, sets[index])
  }
  kept
}
