# The one way in which readers open a file.

max_line_bytes <- 2^24

# Calls `use` with the file as plain UTF-8 text: a list of its `path`, a `label`
# for messages, its `extension`, and the counts of cpp_scan_text(). A file that is
# already plain is read in place. `xml` says whether the reader takes XML.
with_text <- function(file, use, encoding = NULL, sheet = NULL, xml = FALSE) {
  check_string(file)
  if (!is.null(encoding)) check_string(encoding)
  if (!is.null(sheet)) check_label(sheet)
  label <- encodeString(file, quote = "\"")
  path <- normalizePath(file, mustWork = FALSE)
  if (dir.exists(path)) abort("{label} is a folder, not a file.")
  if (!file.exists(path)) abort("The file {label} does not exist.")
  if (file.access(path, 4L) != 0L) abort("{label} may not be read.")

  folder <- tempfile("ppimod")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  unpacked <- unpack_layers(path, folder, label, sheet)
  if (unpacked$is_workbook) {
    encoding <- NULL
  } else if (!is.null(sheet)) {
    abort("{.arg sheet} applies only to an xlsx workbook, and {label} is none.")
  }
  text <- decode_text(unpacked$path, folder, label, encoding)
  text$extension <- format_extension(file)
  check_text(text)
  if (!xml && is_xml(text)) abort("{label} is XML, which this function does not read.")
  use(text)
}

# The last part of a name that is not for its compression.
format_extension <- function(file) {
  check_string(file)
  bare <- sub("([.](gz|bz2|xz|zip))+$", "", file, ignore.case = TRUE, useBytes = TRUE)
  pattern <- "^.*[.]([A-Za-z0-9]+)$"
  if (!grepl(pattern, bare, useBytes = TRUE)) {
    return("")
  }
  chartr(
    paste(LETTERS, collapse = ""), paste(letters, collapse = ""),
    sub(pattern, "\\1", bare, useBytes = TRUE)
  )
}

has_extension <- function(text, extensions) {
  text$extension %in% extensions
}

scan_text <- function(path, label) {
  counts <- call_core(cpp_scan_text, enc2native(path))
  c(list(path = path, label = label), as.list(counts))
}

decode_text <- function(path, folder, label, encoding) {
  start <- first_bytes(path, 200L)
  if (has_prefix(start, c(0xd0, 0xcf, 0x11, 0xe0))) {
    abort(
      "{label} is an old or a protected Excel workbook.",
      "Save it as xlsx or as text, without a password."
    )
  }
  if (is.null(encoding)) encoding <- utf16_encoding(start)
  if (is.null(encoding)) {
    text <- scan_text(path, label)
    plain <- text$valid_utf8 && !text$has_lone_return &&
      !has_prefix(start, byte_order_mark)
    if (plain || text$first_binary_line > 0) {
      return(text)
    }
  }
  lines <- recode(first_bytes(path, file.size(path)), encoding, label)
  target <- tempfile("decoded", folder)
  write_utf8(lines, file(target, "wb"))
  scan_text(target, label)
}

byte_order_mark <- c(0xef, 0xbb, 0xbf)

# Without a mark, UTF-16 shows by a zero in every other byte.
utf16_encoding <- function(bytes) {
  zero <- bytes == 0
  odd <- seq_along(bytes) %% 2L == 1L
  alternates <- function(high) {
    length(bytes) >= 4L && mean(zero[high]) > 0.7 && !any(zero[!high])
  }
  if (has_prefix(bytes, c(0xff, 0xfe)) || alternates(!odd)) {
    "UTF-16LE"
  } else if (has_prefix(bytes, c(0xfe, 0xff)) || alternates(odd)) {
    "UTF-16BE"
  }
}

# The lines in UTF-8, without a mark. If no encoding is known, only the lines that
# are not UTF-8 are converted: files get pasted together from several sources.
recode <- function(bytes, encoding, label) {
  refuse <- function(...) {
    abort(
      "{label} is a binary file, or text in an unknown encoding.",
      "Save it as UTF-8, or give its {.arg encoding}."
    )
  }
  text <- if (is.null(encoding)) {
    rawToChar(bytes)
  } else {
    tryCatch(iconv(list(bytes), encoding, "UTF-8"), error = refuse)
  }
  if (is.na(text)) refuse()
  text <- sub("^\\xef\\xbb\\xbf", "", text, perl = TRUE, useBytes = TRUE)
  text <- gsub("\r+\n|\r", "\n", text, perl = TRUE, useBytes = TRUE)
  lines <- strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1L]]

  foreign <- which(!validUTF8(lines))
  lines[foreign] <- iconv(lines[foreign], "CP1252", "UTF-8")
  if (anyNA(lines)) refuse()
  if (length(foreign)) {
    inform(
      "Read {label} as Windows-1252, because {line_name(foreign[1])} is not UTF-8.",
      "If names look wrong, give its {.arg encoding}."
    )
  }
  lines
}

check_text <- function(text) {
  if (text$first_binary_line > 0) {
    abort(paste(
      "{text$label} is a binary file, not text:",
      "{line_name(text$first_binary_line)} holds control characters."
    ))
  }
  if (text$longest_line_bytes > max_line_bytes) {
    abort(paste(
      "A line may be at most 16 MB long, but {line_name(text$longest_line)} of",
      "{text$label} is longer."
    ))
  }
  start <- text_lines(text, 100L)
  start <- start[grepl("\\S", start, perl = TRUE)]
  if (length(start) == 0L && text$last_content_line == 0) {
    abort("{text$label} is empty.")
  }
  page <- "^\\s*<(!doctype html|html|head|body)[ >]"
  if (any(grepl(page, utils::head(start, 3L), ignore.case = TRUE))) {
    abort(
      "{text$label} is an HTML page, not data.",
      "The download probably failed; open the file in a browser to see why."
    )
  }
}

text_lines <- function(text, count = -1L) {
  with_connection(file(text$path, "rb", raw = TRUE), function(input) {
    readLines(input, count, warn = FALSE, encoding = "UTF-8")
  })
}

# As in cpp_scan_text(), a spreadsheet's empty row counts as blank.
is_content <- function(lines) {
  !grepl("^[\\s,;\032]*(#|!|(\"\"|[\\s,;])*$)", lines, perl = TRUE)
}

line_name <- function(number) {
  sprintf("line %.0f", number)
}
