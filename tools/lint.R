files <- dir(
  c("R", "tests", "tools", "bench", "vignettes", "inst"),
  pattern = "[.](R|Rmd)$", recursive = TRUE, full.names = TRUE
)
files <- setdiff(files, "R/RcppExports.R")

# Names that tests and benchmarks get from their helper files.
library(testthat)
library(ppimod)
helpers <- c(
  dir("tests/testthat", "^helper", full.names = TRUE),
  "bench/measure.R", "bench/inputs.R"
)
for (helper in helpers) source(helper)

found <- parallel::mclapply(files, lintr::lint, mc.cores = 2L)
for (lints in found[lengths(found) > 0L]) print(lints)
quit(status = as.integer(any(lengths(found) > 0L)))
