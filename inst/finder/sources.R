# Loads the finder's network and annotations.

# The `value` of some code or its `error`, and its `messages` and `warnings`. `folder`
# is cut from them, as an upload's place on the disk means nothing to its owner.
attempt <- function(code, folder = NULL) {
  outcome <- list()
  note <- function(kind, condition) {
    text <- trimws(conditionMessage(condition))
    if (!is.null(folder)) text <- gsub(paste0(folder, "/"), "", text, fixed = TRUE)
    outcome[[kind]] <<- c(outcome[[kind]], text)
    NULL
  }
  value <- tryCatch(
    withCallingHandlers(code, message = function(message) {
      note("messages", message)
      invokeRestart("muffleMessage")
    }, warning = function(warning) {
      note("warnings", warning)
      invokeRestart("muffleWarning")
    }),
    error = function(error) note("error", error)
  )
  c(list(value = value), outcome)
}

# Gives uploads their own names back, which can tell their format. Returns the `main`
# file, and any whose name matches `extra`.
place_upload <- function(upload, extra) {
  folder <- dirname(upload$datapath[1L])
  paths <- file.path(folder, gsub("^[.]|[^[:alnum:]._ -]", "_", upload$name))
  moved <- suppressWarnings(file.rename(upload$datapath, paths))
  paths[!moved] <- upload$datapath[!moved]
  is_extra <- grepl(extra, upload$name, ignore.case = TRUE) & length(paths) > 1L
  list(
    folder = folder, main = paths[!is_extra], extra = if (any(is_extra)) paths[is_extra]
  )
}

example_network <- function() {
  if (!nzchar(system.file(package = "igraphdata"))) {
    stop("The example needs the package igraphdata. Install it, or upload a network.")
  }
  data <- new.env()
  utils::data("yeast", package = "igraphdata", envir = data)
  ppimod::as_network(igraph::upgrade_graph(data$yeast))
}

# A reactive attempt() at the chosen network.
serve_network <- function(input, output, session, start) {
  upload <- shiny::reactive(place_upload(shiny::req(input$network_file), "[.]names$"))
  offers <- shiny::reactive({
    file <- upload()$main
    attempt(ppimod::list_filters(file))$value
  })
  shiny::observeEvent(input$network_file, {
    shiny::updateRadioButtons(session, "source", selected = "upload")
  })
  output$filters <- shiny::renderUI({
    if (input$source == "upload" && !is.null(offers())) filters_view(offers())
  })
  # Controls of an earlier upload keep their values after they are gone.
  chosen <- function(argument) {
    values <- intersect(input[[argument]], offers()$value[offers()$argument == argument])
    if (length(values) && sum(offers()$argument == argument) > 1L) values
  }

  network <- shiny::reactive({
    if (input$source != "upload") {
      return(attempt(if (input$source == "given") start$network else example_network()))
    }
    if (is.null(input$network_file)) {
      return(list(error = "Choose a file to upload."))
    }
    if (length(upload()$main) != 1L) {
      return(list(error = "Choose one network at a time."))
    }
    filters <- sapply(c("organism", "type", "system"), chosen, simplify = FALSE)
    arguments <- c(list(upload()$main, names_file = upload()$extra), filters)
    attempt(do.call(ppimod::read_network, arguments), upload()$folder)
  })
  output$network <- shiny::renderUI(outcome_view(network(), function(network) {
    adjacency <- ppimod::as_adjacency(network)
    counts <- prettyNum(c(nrow(adjacency), Matrix::nnzero(adjacency) %/% 2L), ",")
    notice(sprintf("%s proteins, %s interactions", counts[1L], counts[2L]), "success")
  }))
  network
}

# A reactive value of the annotations, or NULL.
serve_annotations <- function(input, output, start) {
  annotations <- shiny::reactive({
    if (is.null(input$annotation_files)) {
      return(list(value = start$annotations))
    }
    upload <- place_upload(input$annotation_files, "[.]obo")
    if (length(upload$main) != 1L) {
      return(list(error = "Choose one file of annotations, and at most one ontology."))
    }
    attempt(ppimod::read_annotations(upload$main, upload$extra), upload$folder)
  })
  output$annotations <- shiny::renderUI(outcome_view(annotations(), function(value) {
    if (!is.null(value)) notice("Annotations are loaded.", "success")
  }))
  shiny::reactive(annotations()$value)
}
