obo_file <- function(...) {
  stanzas <- lapply(list(...), function(tags) c("", "[Term]", tags))
  text_file(c("default-namespace: biological_process", unlist(stanzas)), ".obo")
}

gaf_lines <- function(gene, term, qualifier = "", evidence = "IDA", symbol = gene,
                      synonyms = "", taxon = "taxon:4932") {
  paste(
    "DB", gene, symbol, qualifier, term, "REF:1", evidence, "", "P", "", synonyms,
    "protein", taxon, "20200101", "DB", "", "",
    sep = "\t"
  )
}

gaf_file <- function(...) {
  text_file(c("!gaf-version: 2.2", gaf_lines(...)), ".gaf")
}

all_sets <- function(annotations, ...) {
  quietly(term_sets(annotations, ..., min_size = 1))
}

# Two random ontologies with annotations, and the literal result of propagating
# them: logical matrices of proteins by terms, with and without IEA.
random_annotations <- function(seed, size = 40, terms = 24) {
  withr::local_seed(seed)
  ids <- sprintf("T:%02d", seq_len(terms))
  ontology <- rep(c("BP", "CC"), each = terms / 2)
  above <- diag(terms) > 0
  stanzas <- list()
  for (term in seq_len(terms)) {
    earlier <- which(ontology == ontology[term] & seq_len(terms) < term)
    parents <- earlier[sample.int(length(earlier), min(length(earlier), 1 + term %% 2))]
    above[term, ] <- above[term, ] | colSums(above[parents, , drop = FALSE]) > 0
    stanzas[[term]] <- c(
      paste("id:", ids[term]), paste("namespace:", ontology[term]),
      sprintf("is_a: %s", ids[parents])
    )
  }
  proteins <- sprintf("P%04d", seq_len(size))
  rows <- data.frame(
    protein = sample(proteins[-(1:3)], 3 * size, TRUE),
    term = sample(ids, 3 * size, TRUE),
    evidence = sample(c("IDA", "IMP", "IEA"), 3 * size, TRUE)
  )
  closure <- function(rows) {
    direct <- table(factor(rows$protein, proteins), factor(rows$term, ids))
    structure(unclass(direct) %*% above > 0, dimnames = list(proteins, ids))
  }
  list(
    annotations = as_annotations(rows, do.call(obo_file, stanzas)),
    proteins = proteins, ontology = ontology, has = closure(rows),
    curated = closure(rows[rows$evidence != "IEA", ])
  )
}
