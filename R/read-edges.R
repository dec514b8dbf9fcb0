# Edge lists, of which STRING's links files are a kind.

is_edge_header <- function(fields) {
  !is.null(partner_columns(fields)) && !any(looks_numeric(fields))
}

read_edge_list <- function(text, format, settings) {
  dialect <- guess_dialect(
    text, is_edge_header, settings$header, settings$separator
  )
  string <- format == "string" || (format == "auto" && is_string_links(dialect))
  places <- edge_list_columns(text, dialect, settings$columns)
  if (!string) refuse_unused(settings, "organism", "edges")
  if (!is.null(settings$score)) {
    check_choice(
      settings$score, setdiff(dialect$names, dialect$names[places[1:2]]), "score"
    )
    places[3L] <- match(settings$score, dialect$names)
  }
  if (!settings$reads_weights) places <- places[1:2]
  table <- read_columns(
    text, dialect, places,
    numeric = places[-(1:2)], threads = settings$threads
  )
  weights <- if (length(places) == 3L) {
    column_weights(table$columns[[3L]], table$locate)
  }
  edges <- table_edges(
    table$columns[[1L]], table$columns[[2L]], weights, table$locate, table$tidy
  )
  # Every later garbage collection would walk the columns of text.
  table <- NULL
  edges$repairs <- dialect$repairs
  if (string) from_string_conventions(edges, settings$organism) else edges
}

edge_list_columns <- function(text, dialect, columns) {
  filled <- lapply(dialect$sample, function(fields) which(nzchar(fields)))
  width <- max(length(dialect$names), unlist(filled), 0L)
  names <- c(dialect$names, character(width))[seq_len(width)]
  if (width < 2L) {
    abort(
      "{text$label} is not an edge list: its lines have only one field.",
      "Separate the proteins by tabs, spaces, commas or semicolons."
    )
  }
  # Without a header, anything in a third column has to be a weight.
  edge_columns(names, columns, function(place) {
    is.null(dialect$names) || is_numeric_column(dialect$sample, place)
  })
}

is_string_links <- function(dialect) {
  all(c("protein1", "protein2", "combined_score") %in% dialect$names) &&
    !any(grepl(".", sample_column(
      dialect$sample, match("combined_score", dialect$names)
    ), fixed = TRUE))
}

from_string_conventions <- function(edges, organism) {
  if (is.integer(edges$weights)) {
    # R's own division takes several times as long.
    edges$weights <- cpp_divide_integers(edges$weights, 1000)
  } else if (!is.null(edges$weights)) {
    edges$weights <- edges$weights / 1000
  }
  if (!is.null(organism)) {
    taxa <- string_organisms(edges$proteins)
    chosen <- facet_has(taxa, choose_terms(taxa$terms, organism, "organism"))
    edges <- drop_rows(edges, chosen[edges$from] & chosen[edges$to], "other_organism")
  }
  edges$proteins <- strip_taxa(edges$proteins)
  edges
}
