# Where the benchmark files are kept, and how they get there.

stored_path <- function(files) {
  folder <- Sys.getenv("PPIMOD_DATA")
  if (!nzchar(folder)) {
    return(file.path(tools::R_user_dir("ppimod", "cache"), files))
  }
  nested <- file.path(folder, files)
  ifelse(file.exists(nested), nested, file.path(folder, basename(files)))
}

has_checksum <- function(path, sha256) {
  file.exists(path) && !dir.exists(path) &&
    identical(cli::hash_file_sha256(path.expand(path)), sha256)
}

obtain_file <- function(file, address, sha256) {
  path <- stored_path(file)
  if (has_checksum(path, sha256)) {
    return(path)
  }
  folder <- Sys.getenv("PPIMOD_DATA")
  if (nzchar(folder)) {
    problem <- if (file.exists(path)) "has a changed copy of" else "lacks"
    abort(
      "The folder {.file {folder}} {problem} {.file {file}}.",
      "Put the published file there, or unset {.envvar PPIMOD_DATA} to download it."
    )
  }
  mirror <- getOption("ppimod.data_mirror", "https://raw.githubusercontent.com")
  check_string(mirror, "ppimod.data_mirror")
  download_verified(paste0(mirror, "/", utils::URLencode(address)), path, sha256)
  path
}

# The file gets its name only once it is known to be right.
download_verified <- function(url, path, sha256) {
  dir.create(dirname(path), showWarnings = FALSE, recursive = TRUE)
  draft <- tempfile(".ppimod", dirname(path))
  # R's default of a minute is too short for a slow line.
  old <- options(timeout = max(600, getOption("timeout")))
  on.exit({
    options(old)
    unlink(draft)
  })
  inform("Downloading {.file {basename(path)}} into {.file {dirname(path)}}.")
  fail <- function(problem) {
    abort(
      "The download of {url} failed: {problem}.",
      "Try again, or set {.envvar PPIMOD_DATA} to a folder that has the file."
    )
  }
  # Warnings say more than the error after them, but must not skip R's clean-up.
  problems <- character()
  note <- function(condition) problems <<- c(problems, conditionMessage(condition))
  tryCatch(
    withCallingHandlers(
      utils::download.file(url, draft, mode = "wb", quiet = !shows_progress()),
      warning = function(warning) {
        note(warning)
        invokeRestart("muffleWarning")
      }
    ),
    error = note
  )
  if (!has_checksum(draft, sha256)) {
    if (length(problems) == 0L) {
      problems <- "its checksum is wrong: it is cut off or changed"
    }
    fail(paste(problems, collapse = "; "))
  }
  if (!file.rename(draft, path)) fail("it could not be stored")
}
