test_that("the report works offline, and names in it stay text", {
  edges <- rbind(clique(hostile_names), clique(LETTERS[1:12]), edge_table("A", "=1+1"))
  sets <- list("<img src=m>" = hostile_names, plain = LETTERS[1:12])
  terms <- list("<img src=t>" = hostile_names, "DNA repair" = LETTERS[1:12])
  file <- quietly(module_report(
    sets, edges, tempfile(fileext = ".html"), terms,
    title = "</title><img src=h>"
  ))
  browser <- local_browser()
  home <- paste0("file://", normalizePath(file))
  browser$open(home)
  visible <- function() browser$texts("#list tbody tr:not([hidden]) td:first-child")
  expect_identical(
    browser$texts("#list td")[1:4], c(names(sets)[1], names(terms)[1], 4, 1)
  )
  expect_setequal(browser$texts("#detail a"), hostile_names)
  expect_true("=1+1" %in% browser$texts("#detail svg text"))
  expect_length(browser$texts("img"), 0)

  browser$click("#list th:nth-child(3)")
  expect_identical(visible(), names(sets))
  browser$click("#list th:nth-child(3)")
  expect_identical(visible(), rev(names(sets)))
  browser$click("#list tbody tr")
  expect_identical(browser$texts("#detail h2"), "plain, DNA repair")
  browser$click("#detail [data-protein='=1+1'] circle")
  expect_identical(visible(), names(sets)[1])
  browser$type("#search", "dna rep")
  expect_identical(visible(), "plain")
  expect_identical(page_faults(browser, home), character())

  module_report(list(), edges, file)
  browser$open(home)
  expect_identical(browser$texts("#count, #detail"), c("0 of 0", "No module."))
  expect_identical(page_faults(browser, home), character())
})

test_that("links go to each protein's database, whatever its name", {
  links <- protein_links(c("YDL100C", "P04637", "ENSG00000141510", "a&b %20"))
  expect_match(links[1], "yeastgenome.org/locus/YDL100C$")
  expect_match(links[2], "uniprotkb/P04637$")
  expect_match(links[3], "ensembl.org/id/ENSG00000141510$")
  expect_match(links[4], "query=a%26b%20%2520$")
  expect_identical(protein_links(character()), character())
})
