library(ppimod)
source("bench/measure.R")
source("bench/inputs.R")

suites <- commandArgs(trailingOnly = TRUE)
known <- sub("[.]R$", "", dir("bench/suites"))
if (!all(suites %in% known)) stop("The suites are: ", toString(known), ".")
if (length(suites) == 0L) suites <- known

cat(describe_machine(), "\n")
for (suite in suites) {
  cat("\n", suite, "\n", sep = "")
  source(file.path("bench/suites", paste0(suite, ".R")), local = new.env())
}
cat(sprintf("\n%d targets met, %d missed\n", tally$met, tally$missed))
quit(status = as.integer(tally$missed > 0L))
