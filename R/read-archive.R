# Unpacking of compressed files.

chunk_bytes <- 2^22

archive_signatures <- list(
  gz = c(0x1f, 0x8b),
  bz2 = c(0x42, 0x5a, 0x68),
  xz = c(0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00),
  zip = c(0x50, 0x4b, 0x03, 0x04)
)

first_bytes <- function(path, count) {
  # Without `raw`, R would unpack a compressed file on the quiet.
  input <- file(path, "rb", raw = TRUE)
  on.exit(close(input))
  readBin(input, "raw", count)
}

has_prefix <- function(bytes, prefix) {
  identical(utils::head(bytes, length(prefix)), as.raw(prefix))
}

archive_type <- function(path) {
  bytes <- first_bytes(path, 10L)
  # "BZh" could begin a protein's name; a block's marker after it could not.
  if (has_prefix(bytes, archive_signatures$bz2) &&
    !bytes[5L] %in% as.raw(c(0x31, 0x17))) {
    return(NULL)
  }
  Find(
    function(type) has_prefix(bytes, archive_signatures[[type]]),
    names(archive_signatures)
  )
}

# Unpacks `path` into `folder` and returns the new path.
unpack <- function(path, type, folder, label) {
  target <- tempfile("unpacked", folder)
  complete <- tryCatch(
    if (type == "zip") {
      unpack_zip(path, target, label)
    } else {
      unpack_stream(path, type, target, label)
    },
    error = function(error) {
      if (inherits(error, "ppimod_error")) stop(error) else FALSE
    },
    warning = function(warning) FALSE
  )
  if (!complete) {
    abort(
      "{label} is a {type} file that is cut off or damaged.",
      "Download or copy it again."
    )
  }
  target
}

# R's connections take a cut-off stream for a whole one. All three formats allow
# streams to be joined, so a known one is put after the file: it comes out only
# if all before it was whole.
unpack_stream <- function(path, type, target, label) {
  connect <- switch(type,
    gz = gzfile,
    bz2 = bzfile,
    xz = xzfile
  )
  marker <- charToRaw("\nThe end of the archive.\n")
  joined <- paste0(target, ".joined")
  ending <- paste0(target, ".ending")
  on.exit(unlink(c(joined, ending)))
  with_connection(connect(ending, "wb"), function(to) writeBin(marker, to))
  file.create(joined)
  file.append(joined, c(path, ending))

  last <- copy_limited(connect(joined, "rb"), target, label, length(marker))
  identical(last, marker)
}

unpack_zip <- function(path, target, label) {
  entries <- utils::unzip(path, list = TRUE)
  entries <- entries[!grepl("/$|^__MACOSX/|(^|/)[.]", entries$Name), ]
  if (nrow(entries) != 1L) {
    abort(
      "{label} must hold one file, but holds {nrow(entries)}.",
      "Unpack it and choose among {examples(entries$Name)}."
    )
  }
  copy_limited(unz(path, entries$Name, "rb"), target, label)
  file.size(target) == entries$Length
}

# Copies an open connection to a file, but for its last `withheld` bytes, which
# it returns.
copy_limited <- function(input, target, label, withheld = 0L) {
  force(input)
  on.exit(close(input))
  limit <- getOption("ppimod.max_unpacked_bytes", 2^34)
  if (!is_number(limit)) {
    abort_argument("ppimod.max_unpacked_bytes", "a number", limit)
  }
  with_connection(file(target, "wb"), function(output) {
    size <- 0
    pending <- raw()
    while (length(chunk <- readBin(input, "raw", chunk_bytes))) {
      size <- size + length(chunk)
      if (size > limit) {
        abort(
          "{label} unpacks to more than {count_of(limit, 'byte')}.",
          "Raise the option {.code ppimod.max_unpacked_bytes} to read it."
        )
      }
      if (length(chunk) < withheld) {
        pending <- c(pending, chunk)
      } else {
        writeBin(pending, output)
        pending <- chunk
      }
    }
    last <- utils::tail(pending, withheld)
    length(pending) <- length(pending) - length(last)
    writeBin(pending, output)
    last
  })
}

with_connection <- function(connection, use) {
  force(connection)
  on.exit(close(connection))
  use(connection)
}
