# Answers the finder's two tabs.

finder_server <- function(start) {
  function(input, output, session) {
    loaded <- serve_network(input, output, session, start)
    network <- shiny::reactive(shiny::req(loaded()$value))
    annotations <- serve_annotations(input, output, start)
    serve_community(input, output, session, network, annotations)
    serve_modules(input, output, network, annotations)
  }
}

enriched_terms <- function(modules, annotations, network) {
  if (!is.null(annotations)) {
    attempt(ppimod::enrich_modules(
      modules, annotations, network,
      max_p_adjusted = 0.05, drop_redundant = TRUE
    ))
  }
}

serve_community <- function(input, output, session, network, annotations) {
  names <- shiny::reactive({
    unique(c(network()$display_names, rownames(ppimod::as_adjacency(network()))))
  })
  output$completions <- shiny::renderUI({
    options <- sprintf('<option value="%s">', escape(utils::head(names(), 100000L)))
    shiny::tags$datalist(id = "proteins", shiny::HTML(paste(options, collapse = "")))
  })
  shiny::observeEvent(input$query, shiny::updateTabsetPanel(session, "tab", "community"))

  found <- shiny::reactive({
    graph <- network()
    # People type in any letter case, and paste spaces.
    typed <- input$query
    alike <- names()[toupper(names()) == toupper(trimws(typed))]
    query <- if (typed %in% names() || length(alike) != 1L) typed else alike
    attempt(ppimod::local_community(
      graph, query, input$min_size, input$max_size,
      include_seed = input$include_seed
    ))
  })
  picture <- shiny::reactive(ppimod::module_svg(found()$value, network()))
  output$community <- shiny::renderUI({
    if (!shiny::isTruthy(input$query)) {
      hub <- which.max(network()$strengths)
      hubs <- c(network()$display_names[hub], rownames(network()$adjacency)[hub])
      return(shiny::helpText("Type a protein, such as", hubs[1L]))
    }
    outcome_view(found(), function(community) {
      terms <- enriched_terms(community, annotations(), network())
      community_view(community, picture(), terms)
    })
  })

  output$table <- shiny::downloadHandler("community.csv", function(file) {
    ppimod::write_modules(found()$value, file, format = "table")
  })
  output$graphml <- shiny::downloadHandler("community.graphml", function(file) {
    graph <- igraph::as.igraph(network())
    inside <- igraph::induced_subgraph(graph, found()$value$proteins)
    ppimod::write_network(inside, file, "graphml")
  })
  output$picture <- shiny::downloadHandler("community.svg", function(file) {
    writeLines(enc2utf8(picture()), file, useBytes = TRUE)
  })
}

serve_modules <- function(input, output, network, annotations) {
  found <- shiny::reactive({
    graph <- network()
    shiny::withProgress(
      message = "Finding modules", attempt(ppimod::find_modules(graph, input$method))
    )
  })
  terms <- shiny::reactive(enriched_terms(found()$value, annotations(), network()))
  members <- shiny::reactive(as.data.frame(found()$value))
  listed <- shiny::reactive({
    stats <- ppimod::module_stats(found()$value, network())
    table <- data.frame(Module = stats$module, Size = stats$size, Density = stats$density)
    table$Score <- unname(found()$value[["scores"]])
    table$Label <- terms()$value$name[match(table$Module, terms()$value$module)]
    table
  })
  matching <- shiny::reactive({
    has <- function(text) {
      grepl(toupper(trimws(input$search)), toupper(text), fixed = TRUE)
    }
    holders <- members()$module[has(do.call(paste, unname(members())))]
    listed()[listed()$Module %in% holders | has(paste(listed()$Module, listed()$Label)), ]
  })

  output$modules <- shiny::renderUI(outcome_view(found(), function(modules) {
    shown <- utils::head(matching(), 2000L)
    shiny::tagList(
      download_buttons(all_table = "Table", all_graphml = "GraphML", report = "Report"),
      shiny::p(sprintf("%d of %d modules", nrow(shown), length(modules$modules))),
      table_view(shown, sprintf(' data-module="%s"', escape(shown$Module)))
    )
  }))
  output$chosen <- shiny::renderUI({
    modules <- shiny::req(found()$value)
    name <- shiny::req(
      c(intersect(input$module, matching()$Module), matching()$Module)[1L]
    )
    own <- members()[members()$module == name, ]
    outcome <- terms()
    outcome$value <- outcome$value[outcome$value$module == name, ]
    shiny::tagList(
      shiny::h4(name), picture_view(ppimod::module_svg(modules, network(), name)),
      terms_view(outcome), members_view(own$protein, own[["display_name"]])
    )
  })

  output$all_table <- shiny::downloadHandler("modules.csv", function(file) {
    ppimod::write_modules(found()$value, file, format = "table")
  })
  output$all_graphml <- shiny::downloadHandler("modules.graphml", function(file) {
    ppimod::write_network(network(), file, "graphml", modules = found()$value)
  })
  output$report <- shiny::downloadHandler("modules.html", function(file) {
    usable <- if (is.null(terms()$error)) annotations()
    ppimod::module_report(found()$value, network(), file, usable)
  })
}
