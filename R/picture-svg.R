#' Pictures of modules for web pages
#'
#' Draws what [plot.ppi_modules()] draws of one module, as SVG and without ggplot2.
#' `protein_links()` gives the address of each protein's database page.
#'
#' @param module A vector of names or numbers: the modules to draw, or `NULL` for all.
#' @param neighbours A whole number: how many proteins to show from outside, those with
#'   the most weight to the module.
#' @inheritParams module_stats
#' @return `module_svg()` returns a named character vector. Each element is a whole
#'   picture, to be put in a page or saved as a `.svg` file.
#'
#'   `protein_links()` returns a character vector. Yeast's systematic names lead to SGD,
#'   Ensembl's identifiers and UniProt's accessions to their own pages, and anything else
#'   to a search of UniProt.
#' @family pictures
#' @export
#' @examples
#' graph <- igraph::make_graph("Zachary")
#' writeLines(module_svg(find_modules(graph), graph, 1), tempfile(fileext = ".svg"))
#' protein_links(c("YDL100C", "P04637"))
module_svg <- function(modules, network, module = NULL, neighbours = 15L) {
  vapply(module_scenes(modules, network, module, neighbours), scene_svg, "")
}

#' @param proteins A character vector of identifiers.
#' @rdname module_svg
#' @export
protein_links <- function(proteins) {
  proteins <- as_identifiers(proteins, "Proteins")
  starts <- data.table::fcase(
    grepl("^(Y[A-P][LR]\\d{3}[CW](-[A-Z])?|Q0\\d{3})$", proteins),
    "https://www.yeastgenome.org/locus/",
    grepl("^ENS[A-Z]+\\d{11}$", proteins), "https://www.ensembl.org/id/",
    is_uniprot_accession(proteins), "https://www.uniprot.org/uniprotkb/",
    default = "https://www.uniprot.org/uniprotkb?query="
  )
  paste0(starts, utils::URLencode(proteins, reserved = TRUE, repeated = TRUE))
}

scene_svg <- function(scene) {
  nodes <- scene$nodes
  edges <- scene$edges
  x <- round(380 + 310 * nodes$x)
  y <- round(345 - 310 * nodes$y)
  path <- function(chosen, colour) {
    moves <- sprintf(
      "M%d %dL%d %d", x[edges$from], y[edges$from], x[edges$to], y[edges$to]
    )
    sprintf('<path stroke="%s" d="%s"/>', colour, paste(moves[chosen], collapse = ""))
  }
  near <- split_by_index(
    c(edges$to, edges$from) - 1L, c(edges$from, edges$to), nrow(nodes)
  )
  radius <- ifelse(nodes$labelled, ifelse(nodes$role == "neighbour", 7L, 10L), 5L)
  labels <- sprintf(
    '<text x="%d" y="%d">%s</text>', x, y + radius + 13L,
    escape_markup(shorten(nodes$label, 18L))
  )
  proteins <- sprintf(
    paste0(
      '<g data-protein="%s" data-near="%s"><title>%s</title>',
      '<circle cx="%d" cy="%d" r="%d" fill="%s"/>%s</g>'
    ),
    escape_markup(nodes$protein), vapply(near, paste, "", collapse = " "),
    escape_markup(paste0(nodes$label, ": ", nodes$role)), x, y, radius,
    role_colours[nodes$role], ifelse(nodes$labelled, labels, "")
  )
  roles <- intersect(names(role_colours), nodes$role)
  lefts <- 100L * seq_along(roles) - 85L
  legend <- sprintf(
    '<circle cx="%1$d" cy="706" r="6" fill="%2$s"/><text x="%3$d" y="710">%4$s</text>',
    lefts, role_colours[roles], lefts + 11L, roles
  )
  paste(collapse = "", c(
    '<svg xmlns="http://www.w3.org/2000/svg" class="picture" viewBox="0 0 760 720" ',
    'role="img" aria-label="Proteins and their interactions" font-family="sans-serif" ',
    'font-size="12">', path(!edges$inside, "#E2E2E2"), path(edges$inside, "#9DB4C4"),
    '<path class="highlight" stroke="#222222"/><g text-anchor="middle">',
    proteins, "</g>", legend, "</svg>"
  ))
}
