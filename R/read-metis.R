# A METIS graph and a list of edges between numbered proteins look alike, so a
# file without METIS's extension counts as one only if it cannot be a list.
is_metis <- function(text) {
  lines <- text_start(text)
  lines <- lines[is_content(lines) & !grepl("^\\s*%", lines, perl = TRUE)]
  if (!grepl("^\\s*\\d+(\\s+\\d+){1,3}\\s*$", lines[1L], perl = TRUE)) {
    return(FALSE)
  }
  if (has_extension(text, c("metis", "graph"))) {
    return(TRUE)
  }
  if (any(grepl("[^-+.eE\\d\\s]", lines, perl = TRUE))) {
    return(FALSE)
  }
  widths <- lengths(split_fields(lines, " "))
  (max(widths) > 3L && any(widths != widths[1L])) || parses_as_metis(text)
}

parses_as_metis <- function(text) {
  graph <- tryCatch(parse_metis(text), ppimod_error = function(error) NULL)
  !is.null(graph) && length(graph$from) == 2 * graph$declared_edges &&
    !any(graph$from == graph$to) &&
    identical(sort(graph$from), sort(graph$to))
}

parse_metis <- function(text) {
  tryCatch(
    call_core(cpp_parse_metis, enc2native(text$path)),
    ppimod_error = function(error) {
      abort(
        "{text$label} is not a valid METIS graph. {conditionMessage(error)}",
        "If it is a list of edges, say {.code format = \"edges\"}."
      )
    }
  )
}

read_metis <- function(text, names_file) {
  graph <- parse_metis(text)
  names <- if (!is.null(names_file)) read_names(names_file, graph$node_count)
  edges <- fold_mirrored_edges(new_edges(
    check_protein_names(names, graph$node_count), graph$from, graph$to,
    weights = if (length(graph$weights)) graph$weights
  ))
  miscounted <- abs(graph$declared_edges - sum(edges$from != edges$to))
  edges$repairs <- c(edges$repairs, miscounted = miscounted)
  edges
}

read_names <- function(file, count) {
  with_text(file, function(text) {
    names <- trim_fields(text_lines(text, text$last_content_line))
    if (length(names) != count) {
      abort(paste(
        "The graph has {count_of(count, 'protein')}, but {text$label} has",
        "{count_of(length(names), 'line')}."
      ))
    }
    names
  })
}
