#' Read a map of identifiers
#'
#' Reads which identifiers stand for the same protein, for [map_ids()].
#'
# nolint start: line_length_linter. A table's row cannot wrap.
#' | Source | Kinds of identifier, the default target first |
#' |---|---|
#' | STRING's `protein.info` | `string`, `symbol` |
#' | STRING's `protein.aliases` | `string`, `symbol`, `uniprot`, `entrez`, `ensembl`, `sgd`, `alias` |
#' | `SGD_features.tab` | `systematic`, `symbol`, `sgd`, `alias` |
#' | An OrgDb | Those it has of `systematic`, `entrez`, `symbol`, `ensembl`, `ensembl_protein`, `uniprot`, `sgd`, `alias` |
#' | Any table | Its second column, its first, and the others, by name or as `V1`, `V2`, ... |
# nolint end
#'
#' STRING's identifiers are known with and without their taxon prefix. In a table,
#' a cell may list several identifiers, separated by `|`, `;` or `///`.
#'
#' @inheritSection read_network Files as they come
#' @param file A string, the file's path; or a data frame, or an OrgDb.
#' @inheritParams read_network
#' @return A data frame with a row for each identifier: the `entry`, a number that
#'   those of one protein share; its `kind`; and the `id`.
#' @export
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("orf,symbol", "YDL100C,GET3", "YGL020C,GET1"), file)
#' read_id_map(file)
read_id_map <- function(file, ..., header = NA, separator = NULL, sheet = NULL,
                        encoding = NULL) {
  check_dots_empty(...)
  settings <- mget(c("header", "separator"))
  check_read_settings(settings)
  if (inherits(file, "OrgDb")) {
    orgdb_id_map(file)
  } else if (is.data.frame(file)) {
    if (identical(names(file), c("entry", "kind", "id"))) file else table_id_map(file)
  } else {
    with_text(file, encoding = encoding, sheet = sheet, function(text) {
      read_id_text(text, settings)
    })
  }
}

# `kinds` names, for each kind, a list of `entry` and `id`.
new_id_map <- function(kinds) {
  column <- function(name) unlist(lapply(kinds, `[[`, name), use.names = FALSE)
  counts <- vapply(kinds, function(kind) length(kind$id), 0L, USE.NAMES = FALSE)
  map <- data.frame(
    entry = as.integer(column("entry")), kind = rep.int(names(kinds), counts),
    id = as.character(column("id"))
  )
  plain_rows(map[!is_blank(map$id) & map$id != "-" & data.table::rowidv(map) == 1L, ])
}

# A kind with a cell for each entry.
listed_ids <- function(cells, separator = "\\s*([|;]|///)\\s*") {
  ids <- strsplit(as_identifiers(cells, "Identifiers"), separator, perl = TRUE)
  list(entry = rep.int(seq_along(ids), lengths(ids)), id = members_of(ids))
}

table_id_map <- function(table) {
  if (length(table) < 2L) abort("A map of identifiers needs at least two columns.")
  names(table) <- make.unique(ifelse(
    is_blank(names(table)), paste0("V", seq_along(table)), names(table)
  ))
  kinds <- lapply(table[union(2:1, seq_along(table))], listed_ids)
  new_id_map(kinds)
}

read_id_text <- function(text, settings) {
  string <- find_header(
    text, c("STRINGPROTEINID|PROTEINEXTERNALID", "PREFERREDNAME|ALIAS")
  )
  if (!is.null(string)) {
    return(read_string_ids(text, string))
  }
  dialect <- guess_dialect(text, is_id_header, settings$header, settings$separator)
  dialect$quotes <- "literal"
  if (is_sgd_features(dialect$sample)) {
    return(read_sgd_features(text, dialect))
  }
  places <- seq_len(max(length(dialect$names), lengths(dialect$sample)))
  names(places) <- paste0("V", places)
  table <- read_places(text, dialect, places)$columns
  names(table)[seq_along(dialect$names)] <- dialect$names
  report_repairs(dialect$repairs, "Identifier input")
  # Other columns may rightly hold dates.
  warn_if_mangled(unique(members_of(table[seq_along(table) <= 2L])))
  table_id_map(table)
}

is_id_header <- function(fields) {
  words <- paste0(
    "IDS?$|NAME|SYMBOL|ALIAS|ACCESSION|ENTREZ|ENSEMBL|UNIPROT|REFSEQ|SYSTEMATIC|",
    "^(FROM|TO|OLD|NEW|ORF|GENE|PROTEIN|ENTRY|LOCUS)$"
  )
  named <- grepl(words, simplify_names(fields)) & !grepl("\\d", fields)
  # A gene may be called BID; a header has few other words.
  sum(nzchar(fields)) > 1L && any(named) && !any(grepl("\\d{3}", fields))
}

is_sgd_features <- function(rows) {
  max(lengths(rows), 0L) >= 12L && all(grepl("^S\\d{9}$", sample_column(rows, 1L)))
}

# Parts of genes, such as exons, have no name of their own.
read_sgd_features <- function(text, dialect) {
  places <- c(systematic = 4L, symbol = 5L, sgd = 1L, alias = 6L)
  columns <- read_places(text, dialect, places, required = "sgd")$columns
  named <- nzchar(columns$systematic) | nzchar(columns$symbol)
  warn_if_mangled(columns$symbol)
  new_id_map(lapply(columns, function(cells) listed_ids(cells[named], "[|]")))
}

# For each kind, the sources in STRING's aliases that give it, best first.
string_sources <- list(
  symbol = c("preferred", "Ensembl_HGNC_symbol", "SGD_NAME", "UniProt_GN_Name"),
  uniprot = c("Ensembl_HGNC_uniprot_ids", "Ensembl_UniProt", "UniProt_AC"),
  entrez = c("Ensembl_HGNC_entrez_id", "KEGG_GENEID", "UniProt_DR_GeneID"),
  ensembl = "Ensembl_gene",
  sgd = "UniProt_DR_SGD"
)

read_string_ids <- function(text, dialect) {
  dialect$quotes <- "literal"
  places <- c(protein = 1L, id = 2L, header_places(dialect$names, c(source = "SOURCE")))
  rows <- read_places(text, dialect, places, required = names(places))$columns
  if (is.null(rows$source)) rows$source <- rep("preferred", length(rows$id))
  proteins <- index_values(rows$protein)
  entry <- proteins$index
  kinds <- lapply(names(string_sources), function(kind) {
    rank <- match(rows$source, string_sources[[kind]])
    # Ensembl files gene names under UniProt too.
    if (kind == "uniprot") rank[!per_distinct(rows$id, is_uniprot_accession)] <- NA
    best <- which(rank == smallest_by(rank, entry))
    list(entry = entry[best], id = rows$id[best])
  })
  entries <- seq_along(proteins$distinct)
  new_id_map(c(
    list(string = list(entry = entries, id = strip_taxa(proteins$distinct))),
    stats::setNames(kinds, names(string_sources)),
    list(alias = list(entry = c(entries, entry), id = c(proteins$distinct, rows$id)))
  ))
}

orgdb_id_map <- function(database) {
  check_installed("AnnotationDbi", "read an OrgDb")
  key <- orgdb_key(database)
  keys <- AnnotationDbi::keys(database, key)
  columns <- c(
    systematic = "ORF", systematic = "TAIR", entrez = "ENTREZID", gid = "GID",
    symbol = "SYMBOL", symbol = "COMMON", ensembl = "ENSEMBL",
    ensembl_protein = "ENSEMBLPROT", uniprot = "UNIPROT", sgd = "SGD", alias = "ALIAS"
  )
  columns <- columns[columns %in% AnnotationDbi::columns(database)]
  new_id_map(lapply(columns, function(column) {
    if (column == key) {
      return(list(entry = seq_along(keys), id = keys))
    }
    table <- orgdb_select(database, keys, column)
    list(entry = match(table[[key]], keys), id = table[[column]])
  }))
}
