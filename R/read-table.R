# Reads chosen columns of a table with fread(), and knows each row's line.

# Returns the `columns`, as text unless they are in `numeric` and hold only
# numbers; `locate`, which names a row's line; and `tidy`, which finishes text.
read_columns <- function(text, dialect, places, numeric = NULL, threads = 1L) {
  read <- function(..., rows) {
    table <- fread_strictly(
      ...,
      sep = dialect$separator, select = places,
      colClasses = list(character = setdiff(places, numeric)),
      nThread = threads
    )
    if (NROW(table) == rows && NCOL(table) == length(places)) table
  }
  rows <- max(0, text$last_content_line - dialect$start + 1)
  line_of <- function(row) dialect$start + row - 1
  table <- if (rows == 0) {
    rep(list(character()), length(places))
  } else if (is_regular(text, dialect)) {
    read(
      file = text$path, skip = dialect$start - 1, header = FALSE, rows = rows
    )
  }

  if (is.null(table)) {
    body <- even_lines(text, dialect, max(places))
    line_of <- function(row) body$numbers[row]
    check_quotes(body, dialect$separator, text$label)
    # A field such as `"5S" rRNA` only looks quoted.
    for (quote in c("\"", "")) {
      table <- read(
        text = body$lines, header = TRUE, fill = TRUE, quote = quote,
        rows = length(body$numbers)
      )
      if (!is.null(table)) break
    }
  }
  if (is.null(table)) {
    abort(
      "{text$label} cannot be read as a table.",
      "Check its quotes, or give its {.arg separator}."
    )
  }
  list(
    columns = unname(as.list(table)),
    locate = function(row) paste(line_name(line_of(row)), "of", text$label),
    tidy = function(fields) unescape_quotes(trim_fields(fields))
  )
}

# A field that opens a quote and does not close it would swallow the next lines.
check_quotes <- function(body, separator, label) {
  start <- sprintf("(?:^|(?<=%s)) *\"", separator)
  closed <- paste0(start, "(?:[^\"]|\"\")*+\"(*SKIP)(*FAIL)")
  open <- grep(paste0(closed, "|", start), body$lines[-1L], perl = TRUE)
  if (length(open)) {
    abort(
      "A quote opens on {line_name(body$numbers[open[1]])} of {label}, and stays open.",
      "Close it, or take the line break out of that field."
    )
  }
}

# Whether fread() can take the file as it is, one row for each line.
is_regular <- function(text, dialect) {
  text$last_gap_line < dialect$start && (dialect$separator != " " || !text$has_tab)
}

# NULL if fread() fails or has doubts; it would otherwise skip what it dislikes.
fread_strictly <- function(...) {
  doubted <- FALSE
  table <- tryCatch(
    withCallingHandlers(
      data.table::fread(
        ...,
        dec = ".", na.strings = NULL, integer64 = "double", encoding = "UTF-8",
        logical01 = FALSE, data.table = FALSE, showProgress = FALSE
      ),
      warning = function(warning) {
        doubted <<- TRUE
        invokeRestart("muffleWarning")
      }
    ),
    error = function(error) NULL
  )
  if (!doubted) table
}

# The table's rows without comments and blank lines, and their line `numbers`,
# under a made-up header as wide as the widest of them.
even_lines <- function(text, dialect, min_width) {
  lines <- text_lines(text)
  numbers <- which(is_content(lines) & seq_along(lines) >= dialect$start)
  lines <- lines[numbers]
  separator <- dialect$separator
  if (separator == " ") {
    lines <- trimws(chartr("\t", " ", lines))
  } else if (separator == "\t") {
    spaced <- !grepl("\t", lines, fixed = TRUE)
    lines[spaced] <- gsub(" +", "\t", trimws(lines[spaced]))
  }
  separators <- nchar(lines, "bytes") -
    nchar(gsub(separator, "", lines, fixed = TRUE), "bytes")
  width <- max(min_width, separators + 1L)
  header <- paste0("V", seq_len(width), collapse = separator)
  list(lines = c(header, lines), numbers = numbers)
}
