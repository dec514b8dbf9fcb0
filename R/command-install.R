#' The `ppimod` command
#'
#' `install_command()` puts a command in a folder, to run ppimod from a shell:
#' `ppimod cluster net.tsv --method mcl --inflation 2 -o out.txt`. `ppimod --help` lists
#' what it can do. Run this again after moving R or the package.
#'
#' Results go to standard output, or to the file after `-o`, and messages to standard
#' error. `-` stands for standard input. The status is 1 after a failure, and 2 after a
#' fault in the command line. The arguments of R's functions are the command's flags:
#' `min_size` is `--min-size`, `haircut = FALSE` is `--no-haircut`, and commas separate
#' several values.
#'
#' @section Flags of other programs:
#' | Program | Its flag | `ppimod cluster` |
#' |---|---|---|
#' | mcl | | `--method mcl --min-size 1` |
#' | | `--abc` | Not needed |
#' | | `-I` | `--inflation` |
#' | | `-te` | `--threads` |
#' | | `-overlap keep` | `--overlap` |
#' | SPICi | | `--method spici --min-size 2` |
#' | | `-i` | The first argument |
#' | | `-d` | `--min-density` |
#' | | `-g` | `--min-support` |
#' | | `-s` | `--min-size` |
#' | | `-m` | Not needed |
#' | SR-MCL | | `--method srmcl --no-normalize-degree` |
#' | | `-i` | `--inflation` |
#' | | `-b` | `--balance` |
#' | | `-t` | `--rounds` |
#' | | `-q` | `--penalty` |
#' | | `-w` | `--min-quality` |
#' | | `-p` | `--max-overlap` |
#' | ClusterONE | | `--method one` |
#' | | `-d` | `--min-density` |
#' | | `-s` | `--min-size` |
#' | | `--penalty`, `--max-overlap` | The same |
#' | | `-F csv` | `--output-format table` |
#'
#' @param folder A string: where to put the command. It is made if need be, and should be
#'   on the `PATH`.
#' @return The command's path, invisibly.
#' @export
#' @examples
#' install_command(tempfile())
install_command <- function(folder = "~/.local/bin") {
  check_string(folder)
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  windows <- .Platform$OS.type == "windows"
  file <- file.path(normalizePath(folder, mustWork = FALSE), "ppimod")
  if (windows) file <- paste0(file, ".cmd")
  home <- system.file(package = "ppimod")
  libraries <- paste(unique(c(dirname(home), .libPaths())), collapse = .Platform$path.sep)
  words <- c(
    file.path(R.home("bin"), "Rscript"), "--vanilla", file.path(home, "exec/ppimod")
  )
  start <- paste(shQuote(words), collapse = " ")
  write_lines_safely(file = file, if (windows) {
    c("@setlocal", sprintf('@set "R_LIBS=%s"', libraries), paste0("@", start, " %*"))
  } else {
    c("#!/bin/sh", paste0("R_LIBS=", shQuote(libraries), " exec ", start, ' "$@"'))
  })
  Sys.chmod(file, "755")
  searched <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1L]]
  on_path <- normalizePath(dirname(file)) %in% normalizePath(searched, mustWork = FALSE)
  inform("Wrote {file}.", if (!on_path) "Add its folder to your PATH.")
  invisible(file)
}
