utils::globalVariables(".data")

#' Plot modules and communities
#'
#' Draws all modules, one module with its surroundings, or a local community. The
#' layout is the same each time. Proteins are labelled with their display names, such as
#' gene symbols. Needs ggplot2.
#'
#' In the **overview**, each module is a disc with a dot for each protein, placed near
#' the module that it has most edges to. A protein in several modules appears in each, as
#' *shared*. Proteins in none lie round the edge: a *hub* touches two modules or more,
#' and an *outlier* does not.
#'
#' For **one set**, at most 600 edges are drawn, each protein's heaviest first, and the
#' members are labelled if there are at most 80.
#'
#' @param x A [ppi_modules], or a result of [local_community()].
#' @param network The network that they lie in; see [as_network()].
#' @param module A name or a number: the module to draw. `NULL` draws the overview.
#' @param ... Must be empty.
#' @param labels A whole number: how many of the largest modules the overview names.
#' @param max_modules A whole number: the overview shows only the first so many.
#' @param type A string: `"network"`, or `"sweep"` for the conductance at each size.
#'   The default is `"network"` if there is one.
#' @inheritParams module_svg
#' @return A ggplot.
#' @family pictures
#' @export
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' graph <- igraph::make_graph("Zachary")
#' modules <- find_modules(graph)
#' plot(modules, graph)
#' plot(modules, graph, module = 1)
#'
#' community <- local_community(graph, "1", min_size = 5, max_size = 20)
#' plot(community, graph)
#' plot(community)
plot.ppi_modules <- function(x, network, module = NULL, ..., neighbours = 15L,
                             labels = 12L, max_modules = 1500L) {
  check_dots_empty(...)
  check_installed("ggplot2", "plot")
  if (missing(network)) abort("{.arg network} is needed: {.code plot(modules, network)}.")
  check_count(labels, min = 0L)
  check_count(max_modules)
  if (is.null(module)) {
    scene <- overview_scene(as_modules(x), named_network(network, x), max_modules)
    return(plot_overview(scene, labels))
  }
  check_label(module)
  scenes <- module_scenes(x, network, module, neighbours)
  size <- count_of(length(x$modules[[names(scenes)]]), "protein")
  plot_scene(scenes[[1L]]) + ggplot2::labs(title = paste0(names(scenes), ": ", size))
}

#' @rdname plot.ppi_modules
#' @export
plot.ppi_community <- function(x, network = NULL, ..., neighbours = 15L,
                               type = if (is.null(network)) "sweep" else "network") {
  check_dots_empty(...)
  check_installed("ggplot2", "plot")
  check_choice(type, c("network", "sweep"))
  query <- c(x$sweep[["display_name"]][x$sweep$protein == x$query], x$query)[1L]
  picture <- if (type == "sweep") {
    plot_sweep(x)
  } else {
    plot_scene(module_scenes(x, network, NULL, neighbours)[[1L]])
  }
  picture + ggplot2::labs(
    title = paste("The community of", query),
    subtitle = sprintf("%s, conductance %.2f", count_of(x$size, "protein"), x$conductance)
  )
}

plot_scene <- function(scene) {
  nodes <- scene$nodes
  nodes$size <- ifelse(nodes$labelled, ifelse(nodes$role == "neighbour", 2.5, 4), 1.5)
  edges <- scene$edges[order(scene$edges$inside), ]
  segments <- data.frame(
    x = nodes$x[edges$from], y = nodes$y[edges$from],
    xend = nodes$x[edges$to], yend = nodes$y[edges$to]
  )
  ggplot2::ggplot(nodes, ggplot2::aes(.data$x, .data$y)) +
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), segments,
      colour = c("#E2E2E2", "#9DB4C4")[edges$inside + 1L], linewidth = 0.3
    ) +
    ggplot2::geom_point(ggplot2::aes(colour = .data$role), size = nodes$size) +
    ggplot2::geom_text(
      ggplot2::aes(label = shorten(.data$label, 18L)), nodes[nodes$labelled, ],
      size = 2.6, vjust = 2
    ) +
    ggplot2::expand_limits(x = c(-1.1, 1.1), y = c(-1.05, 1)) +
    map_style(nodes$role)
}

plot_overview <- function(scene, labels) {
  discs <- scene$discs
  rim <- on_circle(2 * pi * seq_len(36L) / 36)
  owner <- rep(seq_len(nrow(discs)), each = nrow(rim))
  outlines <- data.frame(
    owner,
    x = discs$x[owner] + discs$radius[owner] * rep(rim[, 1L], nrow(discs)),
    y = discs$y[owner] + discs$radius[owner] * rep(rim[, 2L], nrow(discs))
  )
  extent <- max(1, abs(scene$dots$x))
  name_roles <- function(roles) {
    sprintf("%s (%s)", roles, format_count(scene$counts[roles]))
  }
  ggplot2::ggplot(scene$dots, ggplot2::aes(.data$x, .data$y)) +
    ggplot2::geom_polygon(
      ggplot2::aes(group = .data$owner), outlines,
      fill = "#EAF1F6", colour = "#9DB4C4", linewidth = 0.2
    ) +
    ggplot2::geom_point(
      ggplot2::aes(colour = .data$role),
      size = min(4, 85 / extent), stroke = 0
    ) +
    ggplot2::geom_label(
      ggplot2::aes(label = shorten(.data$module, 18L)),
      utils::head(discs[order(-discs$radius), ], labels),
      size = 2.4, alpha = 0.85, label.padding = ggplot2::unit(0.12, "lines")
    ) +
    map_style(scene$dots$role, name_roles) +
    ggplot2::labs(
      title = count_of(nrow(discs) + scene$hidden, "module"),
      subtitle = if (scene$hidden > 0L) paste("The first", nrow(discs), "are shown")
    )
}

map_style <- function(roles, labels = identity) {
  list(
    ggplot2::scale_colour_manual(
      NULL,
      values = role_colours, limits = intersect(names(role_colours), roles),
      labels = labels, guide = ggplot2::guide_legend(override.aes = list(size = 3))
    ),
    ggplot2::coord_equal(clip = "off"),
    ggplot2::theme_void(),
    ggplot2::theme(
      legend.position = "bottom", plot.margin = ggplot2::margin(8, 8, 8, 8),
      plot.background = ggplot2::element_rect("white", NA)
    )
  )
}

plot_sweep <- function(community) {
  sweep <- community$sweep
  range <- pmin(unlist(community$parameters[c("min_size", "max_size")]), nrow(sweep))
  ggplot2::ggplot(sweep, ggplot2::aes(.data$size, .data$conductance)) +
    ggplot2::annotate(
      "rect",
      xmin = range[[1L]], xmax = range[[2L]], ymin = -Inf, ymax = Inf, fill = "#EAF1F6"
    ) +
    ggplot2::geom_step(colour = role_colours[["member"]], direction = "mid") +
    ggplot2::geom_point(
      data = sweep[community$size, ], colour = role_colours[["query"]], size = 3
    ) +
    ggplot2::labs(x = "Proteins (shaded: the sizes allowed)", y = "Conductance") +
    ggplot2::theme_classic()
}
