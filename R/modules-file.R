#' Read and write modules
#'
#' A file has one module on each line, as mcl, SPICi and ClusterONE write it.
#' Proteins are separated by tabs; spaces, commas and semicolons are read too.
#'
#' @inheritSection read_network Files as they come
#' @param file A string: the file's path. A file to write is compressed if its
#'   name ends in `.gz`, `.bz2` or `.xz`, and replaces the old one only once it
#'   is whole.
#' @param modules Modules, in any form that [as_modules()] takes.
#' @param min_size A whole number: smaller modules are dropped, with a message.
#' @param ... Must be empty.
#' @inheritParams as_modules
#' @inheritParams read_network
#' @return `read_modules()` returns a [ppi_modules]; `write_modules()` returns
#'   `file`, invisibly.
#' @export
#' @examples
#' file <- tempfile(fileext = ".txt")
#' write_modules(list(c("A", "B", "C"), c("C", "D", "E")), file)
#' read_modules(file)
read_modules <- function(file, ..., network = NULL, min_size = 3L,
                         encoding = NULL) {
  check_dots_empty(...)
  check_count(min_size)
  build_modules(with_text(file, read_module_lines, encoding), network, min_size)
}

read_module_lines <- function(text) {
  lines <- text_lines(text)
  lines <- lines[is_content(lines)]
  unquoted <- gsub("\"[^\"]*\"", "q", lines, perl = TRUE)
  separator <- if (any(grepl("\t", unquoted, fixed = TRUE))) {
    "\t"
  } else if (length(lines)) {
    guess_separator(lines)
  } else {
    " "
  }
  sets <- lapply(split_fields(lines, separator), function(set) set[nzchar(set)])
  warn_if_mangled(unique(members_of(sets)))
  list(sets = sets)
}

#' @rdname read_modules
#' @export
write_modules <- function(modules, file, ...) {
  check_dots_empty(...)
  sets <- modules_argument(modules)$modules
  # Without a tab in the file, a reader has to guess the separator.
  special <- if (any(lengths(sets) > 1L)) "\t" else "\t ,;"
  fields <- split_by_sizes(quote_fields(members_of(sets), special), lengths(sets))
  lines <- vapply(fields, paste, "", collapse = "\t")
  # An empty file would look like a failed run.
  write_lines_safely(if (length(lines)) lines else "# No modules.", file)
}
