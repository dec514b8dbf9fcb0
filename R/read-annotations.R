# Annotation files, as rows for build_annotations().

annotation_readers <- function() {
  list(
    gaf = read_gaf, gpad = read_gpad, gene2go = read_gene2go, gmt = read_gmt,
    table = read_annotation_table
  )
}

guess_annotation_format <- function(text) {
  start <- text_start(text)
  declared <- c(
    gaf = "!gaf-version", gpad = "!gpad?-version", gene2go = "#(Format: )?tax_id"
  )
  for (format in names(declared)) {
    if (any(grepl(paste0("^[\" ]*", declared[[format]]), start))) {
      return(format)
    }
  }
  dialect <- guess_dialect(text, is_annotation_header)
  widths <- lengths(dialect$sample)
  holds <- function(place, pattern) {
    isTRUE(mean(grepl(pattern, sample_column(dialect$sample, place))) > 0.5)
  }
  if (has_extension(text, "gmt")) {
    "gmt"
  } else if (holds(5L, ":") && holds(9L, "^[PFC]$")) {
    "gaf"
  } else if (holds(4L, "^GO:") && holds(6L, "^ECO:")) {
    "gpad"
  } else if (is.null(dialect$names) && max(widths, 0L) > 2L && !holds(2L, "^GO:")) {
    "gmt"
  } else {
    "table"
  }
}

is_annotation_header <- function(fields) {
  !anyNA(annotation_columns(fields))
}

# Reads the named columns of a format whose columns have fixed places, and checks
# that the `required` ones are filled.
read_fixed_columns <- function(text, format, places, required) {
  start <- text_start(text)
  # A spreadsheet puts quotes around comments too.
  numbers <- which(is_content(sub("^\"", "", start)))
  if (length(numbers) == 0L) abort("{text$label} has no annotations.")
  separator <- guess_separator(start[numbers])
  if (separator == " ") separator <- "\t"
  fields <- split_fields(start[numbers], separator)
  term <- sample_column(fields, places[["term"]])
  # Titles and headers stand above the first row with a term's identifier.
  first <- c(grep("^\\S+:\\S+$", utils::head(term, 10L)), 1L)[1L]
  named <- sample_column(fields[seq_len(first - 1L)], 2L)
  if (any(grepl("\\d", named))) first <- 1L
  dialect <- list(separator = separator, start = numbers[first])

  table <- read_columns(text, dialect, unname(places))
  columns <- lapply(table$columns, per_distinct, table$tidy)
  names(columns) <- names(places)
  complain <- function(bad, problem) {
    if (any(bad)) {
      abort("This is not valid {format}: {table$locate(which(bad)[1])} {problem}.")
    }
  }
  for (name in required) {
    complain(
      is_blank(columns[[name]]),
      sprintf("has no %s in column %d", name, places[[name]])
    )
  }
  if (mostly_go_ids(columns$term)) {
    complain(
      !per_distinct(columns$term, is_go_id),
      sprintf("has no GO identifier in column %d", places[["term"]])
    )
  }
  columns
}

read_gaf <- function(text) {
  rows <- read_fixed_columns(
    text, "GAF",
    c(
      gene = 2L, symbol = 3L, qualifier = 4L, term = 5L, evidence = 7L, ontology = 9L,
      synonyms = 11L, taxon = 13L
    ),
    required = c("gene", "term", "evidence", "ontology", "taxon")
  )
  first <- data.table::rowidv(rows[c("gene", "symbol", "synonyms")]) == 1L
  genes <- rows$gene[first]
  synonyms <- strsplit(rows$synonyms[first], "|", fixed = TRUE)
  kinds <- ifelse(sequence(lengths(synonyms)) == 1L, "first_synonym", "synonym")
  rows$aliases <- rbind(
    alias_rows(genes, rows$symbol[first], "symbol"),
    alias_rows(rep(genes, lengths(synonyms)), members_of(synonyms), as.character(kinds))
  )
  rows
}

# Version 2 joins the database to the identifier, and gives NOT its own column.
read_gpad <- function(text) {
  rows <- read_fixed_columns(
    text, "GPAD", c(source = 1L, second = 2L, qualifier = 3L, term = 4L, evidence = 6L),
    required = c("source", "term")
  )
  joined <- grepl(":", rows$source, fixed = TRUE)
  rows$gene <- ifelse(joined, sub("^[^:]*:", "", rows$source), rows$second)
  rows$qualifier <- paste(ifelse(joined, rows$second, ""), rows$qualifier, sep = "|")
  rows
}

read_gene2go <- function(text) {
  read_fixed_columns(
    text, "gene2go",
    c(
      taxon = 1L, gene = 2L, term = 3L, evidence = 4L, qualifier = 5L, name = 6L,
      ontology = 8L
    ),
    required = c("taxon", "gene", "term", "ontology")
  )
}

read_gmt <- function(text) {
  file <- read_set_rows(text)
  sets <- line_sets(file, "gmt", text$label)
  report_repairs(file$repairs, "Annotation input")
  warn_if_mangled(unique(members_of(sets)))
  description <- sample_column(file$rows, 2L)
  # The description is often a link, a number or a placeholder.
  wordy <- grepl("[[:alpha:]]", description) &
    !grepl("://|^(na|none)$|^[A-Z:_-]+\\d+$", description, ignore.case = TRUE)
  list(
    gene = members_of(sets), term = rep(names(sets), lengths(sets)),
    name = rep(ifelse(wordy, description, names(sets)), lengths(sets))
  )
}

read_annotation_table <- function(text) {
  dialect <- guess_dialect(text, is_annotation_header)
  width <- max(length(dialect$names), lengths(dialect$sample))
  table <- read_columns(text, dialect, seq_len(width))
  columns <- lapply(table$columns, per_distinct, table$tidy)
  names(columns) <- c(dialect$names, character(width))[seq_len(width)]
  table_annotation_rows(columns, table$locate)
}

keep_organism <- function(rows, organism) {
  if (is.null(rows$taxon)) abort("{.arg organism} applies only to GAF and gene2go files.")
  taxa <- per_distinct(rows$taxon, function(taxon) sub("^\\D*(\\d+).*", "\\1", taxon))
  keep <- taxa == as_identifiers(organism, "The organism")
  if (!any(keep)) {
    abort("No row is of organism {organism}; the file has {examples(unique(taxa))}.")
  }
  columns <- setdiff(names(rows), "aliases")
  rows[columns] <- lapply(rows[columns], `[`, keep)
  rows
}
