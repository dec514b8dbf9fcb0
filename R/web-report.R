#' Write a report on modules
#'
#' Makes one HTML file that needs no other and no internet. It has a table of the modules
#' that can be sorted, and searched by label or protein; and for each module a picture,
#' its members and its best terms.
#'
#' @param file A string: the file's path. It replaces an old one only once it is whole.
#' @param annotations Annotations, in any form that [as_annotations()] takes, or `NULL`.
#'   A module's label is its best term, if the adjusted p-value is at most 0.05.
#' @param title A string.
#' @inheritParams module_stats
#' @return `file`, invisibly.
#' @family pictures
#' @export
#' @examples
#' graph <- igraph::make_graph("Zachary")
#' module_report(find_modules(graph), graph, tempfile(fileext = ".html"))
module_report <- function(modules, network, file = "modules.html", annotations = NULL,
                          ..., title = "Protein modules") {
  check_dots_empty(...)
  check_string(file)
  check_string(title)
  network <- as_network(network)
  modules <- as_modules(modules_argument(modules), network)
  terms <- if (!is.null(annotations)) {
    enrich_modules(modules, annotations, max_p_adjusted = 0.05, drop_redundant = TRUE)
  }
  asset <- function(name) readLines(system.file("web", name, package = "ppimod"))
  write_lines_safely(file = file, c(
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<link rel="icon" href="data:,">',
    element("title", escape_markup(title)),
    "<style>", asset("picture.css"), asset("report.css"), "</style></head><body><header>",
    element("h1", escape_markup(title)), element("p", report_facts(modules, network)),
    '</header><main><section><input id="search" type="search" aria-label="Search" ',
    'placeholder="Search by protein, label or module"> <span id="count"></span>',
    '<div id="list">', html_table(report_table(modules, network, terms)), "</div>",
    '</section><section id="detail"></section></main>',
    module_panels(modules, network, terms),
    "<script>", asset("picture.js"), asset("report.js"), "</script></body></html>"
  ))
}

# `content` must be markup already.
element <- function(name, content) {
  sprintf("<%1$s>%2$s</%1$s>", name, content)
}

html_table <- function(table) {
  cells <- lapply(table, function(column) {
    text <- if (is.double(column)) sprintf("%.3g", column) else escape_markup(column)
    element("td", replace(text, is.na(column), ""))
  })
  paste(collapse = "\n", c(
    "<table><thead><tr>", element("th", escape_markup(names(table))),
    "</tr></thead><tbody>",
    element("tr", do.call(paste0, unname(cells))), "</tbody></table>"
  ))
}

report_facts <- function(modules, network) {
  facts <- summary(modules)
  sprintf(
    "%s (method: %s) cover %s of %s, in a network of %s.",
    count_of(facts$modules, "module"), escape_markup(facts$algorithm),
    format_count(facts$covered), count_of(facts$proteins, "protein"),
    count_of(edge_count(network), "edge")
  )
}

report_table <- function(modules, network, terms) {
  stats <- module_stats(modules, network)
  best <- match(stats$module, terms$module)
  list2DF(Filter(Negate(is.null), list(
    Module = stats$module, Label = terms$name[best], Size = stats$size,
    Density = stats$density, Score = unname(modules[["scores"]]),
    "Adjusted p" = terms$p_adjusted[best]
  )))
}

# Templates are not drawn until they are chosen, so a thousand cost little.
module_panels <- function(modules, network, terms) {
  pictures <- module_svg(modules, network, neighbours = 12L)
  panel <- function(name, set, picture) {
    links <- sprintf(
      '<a href="%s" title="%s" target="_blank" rel="noreferrer">%s</a>',
      escape_markup(protein_links(set)), escape_markup(set),
      escape_markup(displayed(set, modules))
    )
    own <- terms[utils::head(which(terms$module == name), 5L), ]
    paste(collapse = "\n", c(
      element("h2", escape_markup(toString(c(name, utils::head(own$name, 1L))))),
      picture, element("p", paste(links, collapse = " ")),
      if (NROW(own)) {
        html_table(list2DF(list(
          Term = own$name, Ontology = own$ontology, "Adjusted p" = own$p_adjusted,
          Proteins = paste(own$overlap, "of", own$term_size)
        )))
      }
    ))
  }
  element("template", unlist(Map(panel, names(pictures), modules$modules, pictures)))
}
