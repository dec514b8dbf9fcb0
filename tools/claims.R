# For the table that ends a paper's vignette.
claim <- function(text, paper, ours, holds) {
  stopifnot(length(ours) == 1L, length(holds) == 1L)
  data.frame(
    "The paper's claim" = text, "Its figure" = paper, Ours = ours,
    Holds = if (isTRUE(holds)) "Yes" else "**No**", check.names = FALSE
  )
}

figures <- function(values, digits = 3L) {
  toString(vapply(unlist(values), format, "", digits = digits))
}
