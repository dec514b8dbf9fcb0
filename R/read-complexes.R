# Tables of modules and catalogues of complexes.

module_table_header <- c(
  module = "(MODULE|CLUSTER|COMPLEX|COMMUNITY|GROUP|MEMBERSHIP|PATHWAY|TERM)(ID|NAME)?",
  protein = "(PROTEIN|GENE|ORF|NODE|MEMBER|SUBUNIT|SYMBOL|UNIPROT)(S|ID|NAME|SYMBOL)?"
)

read_module_table <- function(text, settings) {
  refuse_unused(settings, "organism", "table")
  dialect <- if (!isFALSE(settings$header)) find_header(text, module_table_header)
  if (is.null(dialect)) {
    names_columns <- function(fields) {
      is.character(settings$columns) && all(settings$columns %in% fields)
    }
    dialect <- guess_dialect(text, names_columns, settings$header, settings$separator)
  }
  places <- module_table_places(dialect, settings)
  guessed <- anyNA(places[1:2])
  if (guessed) places <- c(module = 1L, protein = 2L)
  table <- read_places(text, dialect, places, required = c("module", "protein"))
  columns <- table$columns
  if (guessed) columns <- orient_pairs(columns, text$label)

  listed <- grepl("S$", simplify_names(dialect$names[places[["protein"]]]))
  members <- if (isTRUE(listed)) split_lists(columns$protein) else columns$protein
  row <- rep.int(seq_along(members), lengths(members))
  source <- list(
    sets = group_members(members_of(members), columns$module[row]),
    repairs = dialect$repairs,
    display = if (!isTRUE(listed)) list(proteins = members, names = columns$symbol)
  )
  if (!is.null(columns$score)) {
    source$scores <- module_scores(parse_scores(columns$score), columns$module)
  }
  source
}

module_table_places <- function(dialect, settings) {
  places <- header_places(dialect$names, c(
    module_table_header,
    symbol = "DISPLAYNAME|NAME|(GENE)?SYMBOL", score = "SCORE|QUALITY"
  ))
  if (!is.null(settings$columns)) {
    width <- max(length(dialect$names), lengths(dialect$sample))
    names <- c(dialect$names, character(width))[seq_len(width)]
    places[1:2] <- chosen_columns(settings$columns, names, 2L)
  }
  # Only beside a protein's identifier is "name" the protein's, not the module's.
  bare_name <- identical(simplify_names(dialect$names[places[["symbol"]]]), "NAME")
  if (bare_name && places[["protein"]] != 1L) places[["symbol"]] <- NA
  if (!is.null(settings$identifier)) {
    kinds <- c("systematic", if (!is.na(places[["symbol"]])) "symbol")
    check_choice(settings$identifier, kinds, "identifier")
    if (settings$identifier == "symbol") places[["protein"]] <- places[["symbol"]]
  }
  places
}

orient_pairs <- function(columns, label) {
  order <- order(lengths(lapply(columns, unique)))
  inform(
    "Took column {order[1]} of {label} for modules, and column {order[2]} for proteins.",
    "Give {.arg columns} to change that, or {.code format = \"lines\"} for pairs."
  )
  stats::setNames(columns[order], names(columns))
}

split_lists <- function(cells) {
  drop_empty_fields(strsplit(cells, "[\\s,;|]+", perl = TRUE))
}

# A column that varies within a module scores its proteins, not the module.
module_scores <- function(scores, modules) {
  if (!anyNA(scores) && all(scores == scores[match(modules, modules)])) {
    stats::setNames(scores, modules)[!duplicated(modules)]
  }
}

# The `columns` of a catalogue with a complex to a row, for the chosen organisms.
read_catalogue <- function(text, header, optional, format, settings) {
  dialect <- require_header(text, header, format)
  dialect$quotes <- "multiline"
  places <- header_places(dialect$names, c(header, optional))
  columns <- read_places(text, dialect, places, required = names(header))$columns
  repairs <- dialect$repairs
  if (!is.null(settings$organism)) {
    organisms <- new_facet(as.character(columns$organism))
    keep <- facet_has(
      organisms, choose_terms(organisms$terms, settings$organism, "organism")
    )
    columns <- lapply(columns, `[`, keep)
    repairs <- c(repairs, other_organism = sum(!keep))
  }
  list(columns = columns, repairs = repairs)
}

complex_portal_header <- c(
  name = "RECOMMENDEDNAME", members = "IDENTIFIERSANDSTOICHIOMETRYOFMOLECULESINCOMPLEX"
)

read_complex_portal <- function(text, settings) {
  refuse_unused(settings, c("identifier", "columns"), "complex_portal")
  table <- read_catalogue(
    text, complex_portal_header,
    c(organism = "TAXONOMYIDENTIFIER", expanded = "EXPANDEDPARTICIPANTLIST"),
    "Complex Portal", settings
  )
  # A member is followed by its number of copies; [A,B] means either.
  molecules <- function(cells) split_lists(gsub("[(]\\d*[)]|[][]", "", cells))
  sets <- molecules(table$columns$members)
  direct <- members_of(sets)
  expanded <- !is.na(dash_to_na(table$columns$expanded))
  if (any(expanded)) sets[expanded] <- molecules(table$columns$expanded[expanded])
  all <- members_of(sets)
  others <- sum(!is_uniprot_accession(direct) & !startsWith(direct, "CPX-")) +
    sum(startsWith(all, "CPX-"))
  sets <- lapply(sets, function(set) set[is_uniprot_accession(set)])
  list(
    sets = stats::setNames(sets, table$columns$name),
    repairs = c(table$repairs, non_protein_members = others)
  )
}

corum_header <- c(name = "COMPLEXNAME", uniprot = "SUBUNITSUNIPROTIDS?")

read_corum <- function(text, settings) {
  refuse_unused(settings, "columns", "corum")
  table <- read_catalogue(
    text, corum_header,
    c(
      organism = "ORGANISM", symbol = "SUBUNITSGENENAMES?", entrez = "SUBUNITSENTREZIDS?"
    ),
    "CORUM", settings
  )
  kinds <- intersect(c("uniprot", "symbol", "entrez"), names(table$columns))
  identifier <- c(settings$identifier, "uniprot")[1L]
  check_choice(identifier, kinds)
  lists <- lapply(table$columns[kinds], strsplit, "\\s*;\\s*", perl = TRUE)
  sets <- lists[[identifier]]
  aligned <- if (!is.null(lists$symbol)) lengths(lists$symbol) == lengths(sets)
  list(
    sets = stats::setNames(
      lapply(sets, function(set) set[!is.na(dash_to_na(set))]), table$columns$name
    ),
    repairs = c(
      table$repairs, unnamed_members = sum(is.na(dash_to_na(members_of(sets))))
    ),
    display = list(
      proteins = members_of(sets[aligned]),
      names = dash_to_na(members_of(lists$symbol[aligned]))
    )
  )
}

# iRefIndex gives a complex as a first partner that each member interacts with.
read_mitab_complexes <- function(text, settings) {
  refuse_unused(settings, "columns", "mitab")
  rows <- read_mitab(text, list(threads = 1L))
  members <- rows$count + which(rows$of_complex)
  if (length(members) == 0L) {
    abort(
      "{text$label} lists interactions, not complexes.",
      "Read it with {.fn read_network}."
    )
  }
  keep <- rep(TRUE, length(members))
  if (!is.null(settings$organism)) {
    chosen <- choose_terms(rows$organisms$terms, settings$organism, "organism")
    keep <- facet_has(rows$organisms, chosen)[members]
  }
  named <- name_partners(rows, members[keep], settings)
  list(
    sets = group_members(named$ids, rows$partners$primary[members[keep] - rows$count]),
    display = list(proteins = named$ids, names = named$symbols),
    repairs = c(
      rows$repairs,
      pairs = rows$count - length(members), other_organism = sum(!keep), named$repairs
    )
  )
}
