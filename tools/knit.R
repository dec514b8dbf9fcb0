# Knits vignettes into the working folder. Arguments: the checkout, then any names.

arguments <- commandArgs(trailingOnly = TRUE)
sources <- file.path(arguments[1L], "vignettes", "source")
names <- arguments[-1L]
if (length(names) == 0L) names <- sub("[.]Rmd$", "", dir(sources, "[.]Rmd$"))
source(file.path(arguments[1L], "tools", "claims.R"))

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
