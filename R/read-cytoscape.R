# Cytoscape's SIF files and edge tables.

sif_separator <- function(lines) {
  if (any(grepl("\t", lines, fixed = TRUE))) "\t" else guess_separator(lines)
}

# A relation stands where an edge list has a protein, so it must look like none.
is_sif <- function(text) {
  lines <- text_start(text)
  lines <- lines[is_content(lines)]
  if (length(lines) == 0L) {
    return(FALSE)
  }
  rows <- split_fields(lines, sif_separator(lines))
  if (is_edge_header(rows[[1L]])) {
    return(FALSE)
  }
  if (has_extension(text, "sif")) {
    return(TRUE)
  }
  rows <- rows[filled_counts(rows) > 1L]
  length(rows) > 0L && all(filled_counts(rows) > 2L) && has_relations(rows)
}

has_relations <- function(rows) {
  relations <- sample_column(rows, 2L)
  targets <- sample_column(rows, 3L)
  if (any(relations %in% c(sample_column(rows, 1L), targets))) {
    return(FALSE)
  }
  known <- "^(pp|pd|pr|rc|cr|gl|pm|mp|binds|activates|inhibits|inter.*|.*[ _-](with|of))$"
  if (all(grepl(known, relations, ignore.case = TRUE))) {
    # Whole numbers may be Entrez ids; these can only be weights.
    return(!all(looks_numeric(targets) & grepl("^[01]$|[.,eE]", targets)))
  }
  all(grepl("^[a-z][a-z _-]*$", relations, perl = TRUE)) &&
    2L * length(unique(relations)) <= length(rows) && !any(looks_numeric(targets))
}

# A line is a protein alone, or a protein, a relation and any number of partners.
read_sif <- function(text, settings) {
  lines <- text_lines(text)
  numbers <- which(is_content(lines))
  if (length(numbers) == 0L) abort("{text$label} is empty but for comments.")
  separator <- c(settings$separator, sif_separator(lines[numbers]))[1L]
  rows <- drop_empty_fields(split_fields(lines[numbers], separator))
  titles <- if (any(lengths(rows) > 1L)) count_titles(rows, separator) else 0L
  numbers <- numbers[seq_along(rows) > titles]
  rows <- rows[seq_along(rows) > titles]
  sizes <- lengths(rows)
  if (any(sizes == 2L)) {
    abort(paste(
      "This is not valid SIF: {line_name(numbers[sizes == 2L][1])} of {text$label}",
      "has a relation but no partner."
    ))
  }
  fields <- members_of(rows)
  starts <- cumsum(sizes) - sizes + 1L
  partners <- pmax(sizes - 2L, 0L)
  row <- rep.int(seq_along(rows), partners)
  new_interactions(
    list(primary = c(fields[starts[row]], fields[sequence(partners, starts + 2L)])),
    locate = function(edge) paste(line_name(numbers[row[edge]]), "of", text$label),
    repairs = c(title_lines = titles),
    facets = list(type = new_facet(fields[starts[row] + 1L])),
    loners = fields[starts[sizes == 1L]]
  )
}

cytoscape_header <- c(name = "(SHARED)?NAME", relation = "(SHARED)?INTERACTION")

# A table with columns for the partners is a plain edge list.
is_cytoscape_table <- function(text) {
  dialect <- find_header(text, cytoscape_header)
  !is.null(dialect) && is.null(partner_columns(dialect$names))
}

# The partners appear only in the edge's name, as "A (pp) B".
read_cytoscape_table <- function(text, settings) {
  dialect <- require_header(text, cytoscape_header, "Cytoscape edge table")
  places <- header_places(dialect$names, cytoscape_header)
  others <- setdiff(which(nzchar(dialect$names)), places)
  table <- read_places(
    text, dialect, c(places, stats::setNames(others, sprintf("column%d", others)))
  )
  names <- table$columns$name
  middles <- paste0(" (", table$columns$relation, ") ", recycle0 = TRUE)
  cuts <- integer(length(names))
  for (rows in split(seq_along(names), match(middles, middles))) {
    cuts[rows] <- regexpr(middles[rows[1L]], names[rows], fixed = TRUE)
  }
  if (any(cuts < 0L)) {
    abort(
      "The name on {table$locate(which(cuts < 0L)[1])} does not give two proteins.",
      "It should read {.code A (relation) B}; or choose {.arg columns}."
    )
  }
  scores <- stats::setNames(table$columns[-(1:2)], dialect$names[others])
  new_interactions(
    list(primary = c(
      substr(names, 1L, cuts - 1L), substring(names, cuts + nchar(middles))
    )),
    table$locate, dialect$repairs,
    facets = list(type = new_facet(table$columns$relation)),
    scores = lapply(scores, parse_scores),
    trusted = names(scores)[named_weight_column(names(scores))]
  )
}
