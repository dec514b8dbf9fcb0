# Files with a set of proteins on each line.

# Written above lines that could pass for another format.
plain_lines_mark <- "# One module on each line."

# The `rows` of fields below any titles, their line `numbers`, and `repairs`.
read_set_rows <- function(text, separator = NULL, header = NA) {
  lines <- text_lines(text)
  marked <- identical(lines[1L], plain_lines_mark)
  numbers <- which(is_content(lines))
  if (is.null(separator)) separator <- set_separator(lines[numbers])
  rows <- split_fields(lines[numbers], separator)
  titles <- if (marked || isFALSE(header)) 0L else count_titles(rows, separator)
  kept <- seq_along(rows) > max(titles, isTRUE(header))
  list(rows = rows[kept], numbers = numbers[kept], repairs = c(title_lines = titles))
}

# Lines of one protein have no separator, and may be most of a file.
set_separator <- function(lines) {
  unquoted <- gsub("\"[^\"]*\"", "q", lines, perl = TRUE)
  if (any(grepl("\t", unquoted, fixed = TRUE))) {
    return("\t")
  }
  divided <- lines[grepl("\\S[ ,;]+\\S|[,;]$", unquoted, perl = TRUE)]
  if (length(divided)) guess_separator(utils::head(divided, 200L)) else " "
}

# Leading lines of prose: a lone field with spaces in it; or, where spaces separate,
# lower-case words above lines that have none.
count_titles <- function(rows, separator) {
  top <- drop_empty_fields(utils::head(rows, min(5L, length(rows) - 1L)))
  is_title <- if (separator == " ") {
    has_words <- function(fields) any(grepl("^[a-z]{2,}[.,:]?$", fields, perl = TRUE))
    wordy <- vapply(utils::head(rows, 200L), has_words, NA)
    prose <- sum(cumprod(wordy))
    seq_along(top) <= prose & sum(wordy) == prose & length(wordy) >= 2L * prose + 1L
  } else {
    lengths(top) == 1L & grepl(" ", sample_column(top, 1L), fixed = TRUE)
  }
  as.integer(sum(cumprod(is_title)))
}

read_module_lines <- function(text, format, settings) {
  file <- read_set_rows(text, settings$separator, settings$header)
  if (format == "auto") {
    format <- guess_line_format(file$rows)
    if (format == "named") {
      inform(
        "Took the first field of each line of {text$label} for the module's name.",
        "If it is a protein, say {.code format = \"lines\"}."
      )
    }
  }
  if (format == "table") {
    return(read_module_table(text, settings))
  }
  refuse_unused(settings, c("organism", "identifier", "columns"), format)
  list(sets = line_sets(file, format, text$label), repairs = file$repairs)
}

line_sets <- function(file, format, label) {
  leading <- c(lines = 0L, named = 1L, numbered = 2L, gmt = 2L)[[format]]
  rows <- file$rows
  sets <- drop_empty_fields(lapply(rows, function(row) row[seq_along(row) > leading]))
  if (leading == 0L) {
    return(sets)
  }
  complain <- function(bad, problem) {
    if (any(bad)) {
      title <- if (format == "gmt") "GMT" else paste("as", format, "lines")
      line <- line_name(file$numbers[bad][1L])
      abort(
        "This is not valid {title}: {line} of {label} {problem}.",
        "If all fields are proteins, say {.code format = \"lines\"}."
      )
    }
  }
  names(sets) <- sample_column(rows, 1L)
  complain(
    lengths(rows) < leading | !nzchar(names(sets)),
    paste0(
      "needs a name", if (format == "gmt") " and a description", " before its proteins"
    )
  )
  if (format == "numbered") {
    complain(sample_column(rows, 2L) != lengths(sets), "has another size than it states")
  }
  sets
}

guess_line_format <- function(rows) {
  rows <- utils::head(rows, 1000L)
  sizes <- filled_counts(rows)
  first <- sample_column(rows, 1L)
  second <- sample_column(rows, 2L)
  members <- members_of(lapply(rows, function(row) setdiff(row[-(1:2)], "")))
  most <- function(holds) isTRUE(mean(holds) > 0.5)
  # Names and descriptions are phrases; identifiers seldom are.
  stands_out <- function(fields) {
    most(grepl("[ _]", fields)) && !most(grepl("[ _]", members))
  }
  if (most(second == sizes - 2L & sizes > 2L)) {
    "numbered"
  } else if (length(members) == 0L) {
    if (is_pair_table(first, second)) "table" else "lines"
  } else if (most(grepl("://|^(na|NA|)$", second) & lengths(rows) > 2L) ||
    stands_out(second)) {
    "gmt"
  } else if (!stands_out(first) || any(first %in% members)) {
    "lines"
  } else if (most(startsWith(first, second) | endsWith(first, second))) {
    "gmt"
  } else {
    "named"
  }
}

# Modules repeat down their column, and never turn up among the proteins.
is_pair_table <- function(first, second) {
  distinct <- lengths(list(unique(first), unique(second)))
  isTRUE(mean(nzchar(second)) > 0.5) && distinct[1L] != distinct[2L] &&
    (!any(first %in% second) || 3L * min(distinct) <= max(distinct))
}
