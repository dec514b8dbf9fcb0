# Ties annotations to the proteins of a universe.

# Pairs of a `protein` and a `gene`, both by place.
match_genes <- function(proteins, annotations) {
  aliases <- annotations$aliases
  exact <- match_aliases(proteins, aliases)
  open <- setdiff(seq_along(proteins), exact$protein)
  folded <- fold_case(proteins)
  open <- open[!folded[open] %in% folded[duplicated(folded)]]
  loose <- NULL
  if (length(open)) {
    aliases$name <- fold_case(aliases$name)
    loose <- match_aliases(folded[open], aliases, several = FALSE)
  }
  near <- length(loose$protein)
  if (!ignores_case(near, length(unique(exact$protein)))) loose <- NULL
  pairs <- list(
    protein = c(exact$protein, open[loose$protein]), gene = c(exact$gene, loose$gene)
  )

  matched <- seq_along(proteins) %in% pairs$protein
  check_match_rate(
    proteins, matched, gene_names(annotations), c("the proteins", "the annotations")
  )
  if (any(matched)) {
    inform(paste0(
      "Found annotations for {format_count(sum(matched))} of ",
      "{count_of(length(proteins), 'protein')} ({round(100 * mean(matched))}%)",
      if (length(loose$protein)) ", {near} by ignoring letter case",
      if (near > length(loose$protein)) {
        "; {near} more would match with {.code options(ppimod.ignore_case = TRUE)}"
      },
      "."
    ))
  }
  pairs
}

# In some organisms, such as the fly, letter case tells genes apart. It is taken to
# mean nothing only if the two sides differ in it as a rule.
ignores_case <- function(near, exact) {
  choice <- getOption("ppimod.ignore_case", NA)
  check_flag(choice, allow_na = TRUE, name = "ppimod.ignore_case")
  if (is.na(choice)) near >= 0.1 * exact else choice
}

# Each name goes by its best kind of alias. An identifier or a symbol may stand for
# `several` genes, such as the entries of one protein; a synonym may not.
match_aliases <- function(names, aliases, several = TRUE) {
  hits <- match_all(names, aliases$name)
  hits <- list(
    protein = hits$query, gene = aliases$gene[hits$place], kind = aliases$kind[hits$place]
  )
  hits <- lapply(hits, `[`, order(hits$protein, hits$kind))
  best <- hits$kind == hits$kind[match(hits$protein, hits$protein)]
  hits <- lapply(hits, `[`, best & data.table::rowidv(hits[1:2]) == 1L)
  alone <- tabulate(hits$protein, length(names))[hits$protein] == 1L
  lapply(hits, `[`, alone | (several & hits$kind <= match("symbol", alias_kinds)))
}

# Each gene's first name of a kind. Its identifier stands in for a missing symbol.
gene_names <- function(annotations, kind = "symbol") {
  aliases <- annotations$aliases
  aliases <- aliases[aliases$kind == match(kind, alias_kinds), ]
  names <- aliases$name[match(seq_along(annotations$genes), aliases$gene)]
  if (kind == "symbol") names[is.na(names)] <- annotations$genes[is.na(names)]
  names
}

# The proteins of a network, or a vector of them, in byte order.
universe_proteins <- function(universe) {
  if (!is.atomic(universe) || is.matrix(universe) ||
    (is_string(universe) && file.exists(universe))) {
    return(proteins_of(as_network(universe)))
  }
  proteins <- unique(as_identifiers(universe, "The universe's proteins"))
  sort_bytewise(proteins[!is_blank(proteins)])
}

# What the functional measures share: the `annotations`, the universe's `proteins`,
# their `pairs` with genes, and the modules cut to them as `sets` and `flat`.
prepare_function <- function(modules, annotations, universe) {
  knows_network <- inherits(modules, c("ppi_modules", "ppi_community", "communities")) ||
    (is.atomic(modules) && !is.null(names(modules)))
  modules <- modules_argument(modules)
  annotations <- as_annotations(annotations)
  sets <- modules$modules
  proteins <- sort_bytewise(modules$names)
  if (!is.null(universe)) {
    proteins <- universe_proteins(universe)
    sets <- align_sets(sets, proteins, c("the modules", "the universe"))
    sets <- cut_sets(sets, proteins)
  }
  pairs <- match_genes(proteins, annotations)
  if (is.null(universe) && !knows_network) {
    inform("No network is known, so the universe also takes in every annotated gene.")
    others <- setdiff(seq_along(annotations$genes), pairs$gene)
    pairs <- Map(c, pairs, list(length(proteins) + seq_along(others), others))
    proteins <- c(proteins, character(length(others)))
  }
  list(
    annotations = annotations, proteins = proteins, pairs = pairs, sets = sets,
    flat = flatten_sets(sets, proteins),
    display_names = display_names_for(proteins, modules$names, modules[["display_names"]])
  )
}

# The ontologies that were asked for, or all.
choose_ontologies <- function(annotations, ontology) {
  known <- sort_bytewise(unique(annotations$terms$ontology))
  if (is.null(ontology)) {
    return(known)
  }
  check_each(ontology, check_string)
  ontology <- unique(ontology_code(ontology))
  check_each(ontology, check_choice, known)
  ontology
}

# The `terms` of some ontologies, and the `arrays` that give C++ each protein's.
restrict_annotations <- function(prepared, ontologies, exclude_iea = FALSE) {
  annotations <- prepared$annotations
  wanted <- annotations$terms$ontology %in% ontologies
  kept_as <- cumsum(wanted) * wanted
  list(
    terms = annotations$terms[wanted, ],
    arrays = c(annotations$assigned, prepared$pairs, list(
      # One half for curated annotations, and one for electronic ones.
      kept_as = c(kept_as, kept_as * !exclude_iea),
      term_count = sum(wanted), protein_count = length(prepared$proteins)
    ))
  )
}
