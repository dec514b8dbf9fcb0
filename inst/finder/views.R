# Turns results into parts of the page. Tags escape all text that they are given.

notice <- function(text, kind = "danger") {
  if (length(text)) {
    shiny::div(class = paste0("alert alert-", kind), paste(text, collapse = "\n"))
  }
}

# The notes of an attempt() and then its error, or else show(its value).
outcome_view <- function(outcome, show) {
  shiny::tagList(
    notice(outcome$warnings, "warning"),
    if (is.null(outcome$error)) show(outcome$value) else notice(outcome$error),
    lapply(outcome$messages, shiny::helpText)
  )
}

# Tags for thousands of rows are slow, so these are pasted and escaped by hand.
escape <- function(text) {
  htmltools::htmlEscape(text, attribute = TRUE)
}

table_view <- function(table, row_attributes = "") {
  cells <- lapply(table, function(column) {
    text <- if (is.double(column)) sprintf("%.3g", column) else as.character(column)
    if (!inherits(column, "AsIs")) text <- escape(text)
    sprintf("<td>%s</td>", replace(text, is.na(column), ""))
  })
  rows <- sprintf("<tr%s>%s</tr>", row_attributes, do.call(paste0, unname(cells)))
  shiny::div(class = "scrolled", shiny::tags$table(
    class = "table table-condensed table-hover",
    shiny::tags$thead(shiny::tags$tr(lapply(names(table), shiny::tags$th))),
    shiny::tags$tbody(shiny::HTML(paste(rows, collapse = "")))
  ))
}

members_view <- function(proteins, display_names) {
  links <- sprintf(
    '<a class="member" href="%s" target="_blank" rel="noreferrer">%s</a>',
    escape(ppimod::protein_links(proteins)), escape(proteins)
  )
  table <- data.frame(Member = I(links))
  table$Name <- display_names
  table_view(table)
}

terms_view <- function(outcome) {
  if (is.null(outcome)) {
    return(NULL)
  }
  outcome$messages <- NULL
  shiny::tagList(shiny::h4("Enriched terms"), outcome_view(outcome, function(terms) {
    if (nrow(terms) == 0L) {
      return(shiny::p("No term is significant."))
    }
    terms <- utils::head(terms, 10L)
    table_view(list2DF(list(
      Term = terms$name, Ontology = terms$ontology,
      Proteins = paste(terms$overlap, "of", terms$term_size),
      "Adjusted p" = terms$p_adjusted
    )))
  }))
}

picture_view <- function(svg) {
  shiny::tagList(shiny::HTML(svg), shiny::helpText(
    "Click a protein to find its community. Drag to move; Ctrl and the wheel zoom."
  ))
}

download_buttons <- function(...) {
  labels <- c(...)
  shiny::p("Download:", unname(Map(names(labels), labels, f = function(id, label) {
    shiny::downloadButton(id, label, class = "btn-sm", icon = NULL)
  })))
}

community_view <- function(community, svg, terms) {
  symbol <- community[["display_names"]][community$proteins == community$query]
  query <- paste(unique(c(symbol, community$query)), collapse = " / ")
  shiny::tagList(
    shiny::p(id = "facts", shiny::strong(query), sprintf(
      "has a community of %d proteins: mean degree %.1f, density %.2f, conductance %.2f.",
      community$size, community$mean_degree, community$density, community$conductance
    )),
    shiny::fluidRow(
      shiny::column(8L, picture_view(svg)),
      shiny::column(
        4L, download_buttons(table = "Table", graphml = "GraphML", picture = "Picture"),
        members_view(community$proteins, community[["display_names"]])
      )
    ),
    terms_view(terms)
  )
}

filters_view <- function(offers) {
  choices <- function(argument) {
    rows <- offers[offers$argument == argument, ]
    stats::setNames(rows$value, sprintf("%s (%d)", rows$label, rows$rows))
  }
  types <- choices("type")
  several <- function(id, label) {
    if (length(choices(id)) > 1L) shiny::selectInput(
      id, label, choices(id), multiple = TRUE
    )
  }
  shiny::tagList(
    if (length(choices("organism")) > 1L) {
      organisms <- c(choices("organism"), All = "")
      shiny::selectInput("organism", "Organism", organisms, selectize = FALSE)
    },
    if (length(types) > 1L) {
      shiny::checkboxGroupInput(
        "type", "Interaction types (none: all but genetic)", types
      )
    },
    several("system", "Experiments (none: all)")
  )
}
