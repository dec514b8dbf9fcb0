# Annotations in R objects, as rows for build_annotations().

object_annotation_rows <- function(x) {
  if (inherits(x, "OrgDb")) {
    orgdb_rows(x)
  } else if (is.data.frame(x)) {
    table_annotation_rows(x, function(row) paste("row", row))
  } else if (is.list(x) && !is.object(x) && (length(x) == 0L || !is.null(names(x)))) {
    list_annotation_rows(x)
  } else if (is.atomic(x) && !is.null(names(x))) {
    object_annotation_rows(data.frame(protein = names(x), term = unname(x)))
  } else {
    abort(
      "Annotations cannot be made from {describe(x)}.",
      "Give a file's path, a data frame, a named list or an OrgDb."
    )
  }
}

list_annotation_rows <- function(sets) {
  if (any(is_blank(names(sets)))) abort("Every set of annotations needs a name.")
  members <- members_of(lapply(sets, as_identifiers, "A term's proteins"))
  owners <- rep.int(as.character(names(sets)), lengths(sets))
  table <- if (mostly_go_ids(members)) {
    data.frame(protein = owners, term = members)
  } else {
    data.frame(protein = members, term = owners)
  }
  table_annotation_rows(table, function(row) paste("the set", examples(owners[row])))
}

annotation_headers <- c(
  gene = "^(PROTEIN|GENE|ORF|SYMBOL|ENTREZ|ENSEMBL|UNIPROT|LOCUS)(S|ID|NAME|SYMBOL)?$",
  term = "^(TERM|GO|GOTERM|PATHWAY|SET|GENESET|CLASS|CATEGORY|GS|COMPLEX)(ID|NAME)?$"
)

# The places of the columns that a header names as the genes and the terms.
annotation_columns <- function(names) {
  simple <- simplify_names(names)
  vapply(annotation_headers, function(pattern) grep(pattern, simple)[1L], 0L)
}

table_annotation_rows <- function(table, locate) {
  if (length(table) < 2L) {
    abort("A table of annotations needs a column of proteins and one of terms.")
  }
  places <- annotation_columns(names(table))
  if (anyNA(places) && mostly_go_ids(table[[1L]])) places[["term"]] <- 1L
  places[is.na(places)] <- setdiff(1:3, places)[seq_len(sum(is.na(places)))]
  gene <- as_identifiers(table[[places[["gene"]]]], "Proteins")
  term <- as_identifiers(table[[places[["term"]]]], "Terms")
  # A protein without a term is simply not annotated.
  kept <- which(!is_blank(term))
  if (any(is_blank(gene[kept]))) {
    abort("A term has no protein in {locate(kept[is_blank(gene[kept])][1])}.")
  }
  warn_if_mangled(unique(gene))
  optional <- function(name) {
    place <- setdiff(which(simplify_names(names(table)) %in% name), places)
    if (length(place)) as.character(table[[place[1L]]])[kept]
  }
  list(
    gene = gene[kept], term = term[kept], name = optional(c("NAME", "DESCRIPTION")),
    ontology = optional("ONTOLOGY"), evidence = optional("EVIDENCE"),
    qualifier = optional("QUALIFIER")
  )
}

orgdb_key <- function(database) {
  intersect(c("ORF", "TAIR", "GID", "ENTREZID"), AnnotationDbi::keytypes(database))[1L]
}

orgdb_select <- function(database, keys, column) {
  # select() announces every mapping that is not one to one.
  table <- suppressMessages(
    AnnotationDbi::select(database, keys, column, orgdb_key(database))
  )
  table[!is.na(table[[column]]), ]
}

orgdb_rows <- function(database) {
  check_installed("AnnotationDbi", "read an OrgDb")
  key <- orgdb_key(database)
  go <- orgdb_select(database, AnnotationDbi::keys(database, key), "GO")
  kinds <- c(
    ENTREZID = "id", ENSEMBL = "id", ENSEMBLPROT = "id", UNIPROT = "id", SGD = "id",
    FLYBASE = "id", WORMBASE = "id", SYMBOL = "symbol", COMMON = "symbol",
    ALIAS = "synonym"
  )
  columns <- setdiff(intersect(names(kinds), AnnotationDbi::columns(database)), key)
  aliases <- lapply(columns, function(column) {
    table <- orgdb_select(database, unique(go[[key]]), column)
    alias_rows(table[[key]], table[[column]], kinds[[column]])
  })
  list(
    gene = go[[key]], term = go$GO, evidence = go$EVIDENCE, ontology = go$ONTOLOGY,
    aliases = do.call(rbind, aliases)
  )
}

alias_rows <- function(genes, names, kinds) {
  data.frame(gene = genes, name = names, kind = rep_len(kinds, length(genes)))
}

# The ECO terms that stand for GO's evidence codes. IEA has several in common use.
eco_numbers <- list(
  EXP = 269, HDA = 7005, HEP = 7007, HGI = 7003, HMP = 7001, HTP = 6056, IBA = 318,
  IBD = 319, IC = 305, IDA = 314, IEP = 270, IGC = 317, IGI = 316, IKR = 320,
  IMP = 315, IPI = 353, IRD = 321, ISA = 247, ISM = 255, ISO = 266, ISS = 250,
  NAS = 303, ND = 307, RCA = 245, TAS = 304,
  IEA = c(501, 203, 249, 256, 259, 265, 322, 323, 363, 366, 7322, 7669, 7826)
)

evidence_code <- function(evidence) {
  ids <- sprintf("ECO:%07d", unlist(eco_numbers))
  codes <- rep(names(eco_numbers), lengths(eco_numbers))[match(evidence, ids)]
  ifelse(is.na(codes), fold_case(evidence), codes)
}
