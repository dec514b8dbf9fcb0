#' Write a table that is safe to open in a spreadsheet
#'
#' Writes any of ppimod's tables, with a header. Fields are separated by tabs, or by
#' commas in a file named `.csv`.
#'
#' @inheritSection write_network Names and failures
#' @param table A data frame of numbers, flags and text.
#' @inheritParams write_network
#' @return `file`, invisibly.
#' @export
#' @examples
#' readLines(write_table(data.frame(protein = "=1+1", score = 0.5), tempfile()))
write_table <- function(table, file) {
  is_plain <- function(column) is.atomic(column) && is.null(dim(column))
  if (!is.data.frame(table) || !all(vapply(table, is_plain, NA))) {
    abort_argument("table", "a data frame of numbers, flags and text", table)
  }
  text <- !vapply(table, is.numeric, NA)
  table[text] <- lapply(table[text], as.character)
  write_lines_safely(
    table_lines(table, if (format_extension(file) == "csv") "," else "\t"), file
  )
}
