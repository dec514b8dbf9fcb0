# Knits vignettes into the working folder. Arguments: the checkout, then any names.

arguments <- commandArgs(trailingOnly = TRUE)
sources <- file.path(arguments[1L], "vignettes", "source")
names <- arguments[-1L]
if (length(names) == 0L) names <- sub("[.]Rmd$", "", dir(sources, "[.]Rmd$"))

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

options(width = 90L, digits = 3L, knitr.kable.NA = "")
for (name in names) {
  message("Knitting ", name)
  unlink(Sys.glob(sprintf("figures/%s-*", name)))
  knitr::opts_chunk$set(
    collapse = TRUE, comment = "#>", error = FALSE, message = FALSE, warning = FALSE,
    fig.path = sprintf("figures/%s-", name), fig.width = 7, fig.height = 3.6, dpi = 90,
    fig.cap = "", out.width = "100%"
  )
  set.seed(1L)
  file <- paste0(name, ".Rmd")
  page <- list2env(list(small = nzchar(Sys.getenv("PPIMOD_SMALL"))))
  knitr::knit(file.path(sources, file), file, quiet = TRUE, envir = page)
}
