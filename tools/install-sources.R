# Installs the packages named as arguments into the first library, from the
# user's repositories or else from those that R itself lists.

wanted <- commandArgs(trailingOnly = TRUE)
if (identical(unname(getOption("repos")["CRAN"]), "@CRAN@")) {
  utils::chooseCRANmirror(ind = 1L, local.only = TRUE)
}
if (!all(wanted %in% rownames(utils::available.packages()))) {
  utils::setRepositories(ind = 1:3)
}
utils::install.packages(wanted, lib = .libPaths()[1L])

failed <- setdiff(wanted, rownames(utils::installed.packages()))
if (length(failed)) stop("Could not install ", toString(failed), ".")
