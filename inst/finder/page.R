# The finder's layout.

finder_page <- function(start) {
  asset <- function(name) system.file("web", name, package = "ppimod")
  shiny::fluidPage(
    title = "ppimod finder", lang = "en",
    shiny::tags$head(
      shiny::tags$link(rel = "icon", href = "data:,"),
      shiny::includeCSS(asset("picture.css")),
      shiny::tags$style(
        ".tab-content { padding-top: 15px; } .alert { white-space: pre-line; }",
        ".scrolled { max-height: 65vh; overflow: auto; }",
        "[data-module] { cursor: pointer; } td, .alert { overflow-wrap: anywhere; }"
      ),
      shiny::includeScript(asset("picture.js")), shiny::includeScript(asset("finder.js"))
    ),
    shiny::h3("Protein community finder"),
    shiny::fluidRow(
      shiny::column(3L, shiny::wellPanel(source_controls(start))),
      shiny::column(9L, shiny::tabsetPanel(
        id = "tab",
        shiny::tabPanel("Around a protein", value = "community", community_tab()),
        shiny::tabPanel("All modules", value = "modules", modules_tab(start))
      ))
    )
  )
}

source_controls <- function(start) {
  upload <- function(id, label, help) {
    shiny::tagList(
      shiny::tags$label(label, `for` = id), shiny::helpText(help),
      shiny::fileInput(id, NULL, multiple = TRUE)
    )
  }
  sources <- c(
    if (!is.null(start$network)) c("The network given at the start" = "given"),
    "Example: yeast (von Mering 2002)" = "example", "My upload" = "upload"
  )
  shiny::tagList(
    shiny::radioButtons("source", "Network", sources),
    upload("network_file", "Upload a network", paste(
      "An edge list or spreadsheet, or a file from BioGRID, IntAct, STRING or Cytoscape,",
      sprintf("of at most %g MB. It may be compressed.", start$max_upload_mb)
    )),
    shiny::uiOutput("filters"), shiny::uiOutput("network"),
    upload(
      "annotation_files", "Upload annotations",
      "Optional: GAF, GPAD, gene2go or GMT. Choose an OBO file along with it."
    ),
    shiny::uiOutput("annotations")
  )
}

community_tab <- function() {
  shiny::tagList(
    shiny::fluidRow(
      shiny::column(5L, shiny::tags$form(
        shiny::tags$label("Protein", `for` = "protein"),
        shiny::div(
          class = "input-group",
          shiny::tags$input(
            id = "protein", list = "proteins", class = "form-control",
            autocomplete = "off", placeholder = "Identifier or gene symbol"
          ),
          shiny::span(class = "input-group-btn", shiny::tags$button(
            id = "find", class = "btn btn-primary", "Find"
          ))
        ),
        shiny::uiOutput("completions")
      )),
      shiny::column(2L, shiny::numericInput("min_size", "Smallest size", 10L, min = 1L)),
      shiny::column(2L, shiny::numericInput("max_size", "Largest size", 40L, min = 1L)),
      shiny::column(3L, shiny::br(), shiny::checkboxInput(
        "include_seed", "Must include the protein", TRUE
      ))
    ),
    shiny::uiOutput("community")
  )
}

modules_tab <- function(start) {
  shiny::fluidRow(
    shiny::column(
      5L,
      shiny::fluidRow(
        shiny::column(4L, shiny::selectInput(
          "method", "Method", start$methods,
          selectize = FALSE
        )),
        shiny::column(8L, shiny::textInput("search", "Search by protein or label"))
      ),
      shiny::uiOutput("modules")
    ),
    shiny::column(7L, shiny::uiOutput("chosen"))
  )
}
