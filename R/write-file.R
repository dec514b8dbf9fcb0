# Writes lines of UTF-8 under a temporary name and then renames the file, so that
# a failure leaves the old one whole.
write_lines_safely <- function(lines, file) {
  check_string(file)
  force(lines)
  label <- encodeString(file, quote = "\"")
  # Resolving a link first replaces the file that it points to, not the link.
  path <- normalizePath(file, mustWork = FALSE)
  if (dir.exists(path)) abort("{label} is a folder, not a file.")
  if (!dir.exists(dirname(path))) {
    abort("The folder of {label} does not exist.", "Create it first.")
  }
  draft <- tempfile(".ppimod", dirname(path))
  on.exit(unlink(draft))
  connect <- switch(sub(".*[.]", "", file),
    gz = gzfile,
    bz2 = bzfile,
    xz = xzfile,
    base::file
  )
  fail <- function(problem) {
    abort("{label} could not be written: {conditionMessage(problem)}")
  }
  # A full disk shows only as a warning.
  tryCatch(
    {
      with_connection(connect(draft, "wb"), function(output) {
        writeLines(enc2utf8(lines), output, useBytes = TRUE)
      })
      if (file.exists(path)) Sys.chmod(draft, file.mode(path), FALSE)
      file.rename(draft, path)
    },
    error = fail,
    warning = fail
  )
  invisible(file)
}

# Quotes the fields that a reader would otherwise split, trim or skip.
quote_fields <- function(fields, special = "\t") {
  broken <- grepl("[\001-\010\n-\037]", fields, perl = TRUE)
  if (any(broken)) {
    abort(paste(
      "A name with a line break or a control character cannot be written:",
      "{examples(unique(fields[broken]))}."
    ))
  }
  pattern <- paste0("^[#!,;\\h]|\\h$|[\"", special, "]")
  odd <- grepl(pattern, fields, perl = TRUE)
  escaped <- gsub("\"", "\"\"", fields[odd], fixed = TRUE)
  fields[odd] <- paste0("\"", escaped, "\"")
  fields
}
