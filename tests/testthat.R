library(testthat)
library(ppimod)

test_check("ppimod")
