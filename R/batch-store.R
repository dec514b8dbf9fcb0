# A folder of finished results, each under the hash of all that decides it.

store_format_version <- 1L

open_store <- function(store, job) {
  check_string(store)
  dir.create(store, showWarnings = FALSE, recursive = TRUE)
  if (!dir.exists(store) || file.access(store, 2L) != 0L) {
    abort("The store {examples(store)} is no folder that can be written to.")
  }
  by_name <- function(values) values[order(as.character(names(values)), method = "radix")]
  arguments <- job$arguments
  if (!is.null(names(arguments))) arguments <- by_name(
    arguments[names(arguments) != "threads"]
  )
  read <- by_name(job$read[names(job$read) != "threads"])
  if (!is.null(read[["names_file"]])) read$names_file <- file_hash(read$names_file)
  settings <- list(unname(getNamespaceVersion("ppimod")), job$method, arguments, read)
  list(folder = normalizePath(store), settings = cli::hash_obj_md5(fingerprint(settings)))
}

file_hash <- function(file) {
  if (utils::file_test("-f", file)) unname(tools::md5sum(file))
}

# Plain data that changes whenever `value` would act differently.
fingerprint <- function(value, seen = list()) {
  if (any(vapply(seen, identical, NA, value))) {
    NULL
  } else if (is.function(value)) {
    function_fingerprint(value, c(seen, value))
  } else if (is.list(value) && !is.object(value) && length(value)) {
    lapply(value, fingerprint, seen)
  } else if (length(value)) {
    value
  }
}

function_fingerprint <- function(method, seen) {
  code <- deparse(method, control = c("keepNA", "keepInteger", "hexNumeric", "niceNames"))
  home <- environment(method)
  if (is.null(home) || isNamespace(home)) {
    return(list(code, if (!is.null(home)) unname(getNamespaceVersion(home))))
  }
  used <- lapply(c(as.list(formals(method)), list(body(method))), all.names)
  used <- setdiff(unlist(used), names(formals(method)))
  values <- lapply(stats::setNames(nm = used), function(name) {
    if (name == "...") eval(quote(list(...)), home) else get0(name, home)
  })
  list(code, fingerprint(values, seen))
}

# What compute(network) gives, with its `status`.
stored_or_computed <- function(store, input, read, compute) {
  if (!is_string(input)) input <- as_network(input)
  identify <- function() {
    content <- if (is_string(input)) list(basename(input), file_hash(input)) else input
    cli::hash_obj_md5(list(store$settings, content))
  }
  key <- identify()
  file <- file.path(store$folder, paste0(key, ".rds"))
  result <- read_stored(file)
  if (!is.null(result)) {
    return(c(result, status = "stored"))
  }
  network <- load_input(input, read)
  if (is_string(input) && identify() != key) {
    abort("{examples(input)} changed while it was being read.")
  }
  result <- compute(network)
  write_safely(file, function(draft) {
    saveRDS(c(result, format_version = store_format_version), draft)
  })
  c(result, status = "computed")
}

# NULL for a file that is missing or damaged.
read_stored <- function(file) {
  stored <- tryCatch(readRDS(file), error = identity, warning = identity)
  if (is.list(stored) && identical(stored[["format_version"]], store_format_version)) {
    stored[c("modules", "repairs")]
  }
}
