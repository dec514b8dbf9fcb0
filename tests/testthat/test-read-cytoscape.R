test_that("a SIF line has any number of partners, or none", {
  network <- read_network(text_file(c("A pp B C", "B pd C", "D")))
  expect_identical(edge_keys(network), c("A B", "A C", "B C"))
  expect_identical(rownames(as_adjacency(network)), c("A", "B", "C", "D"))
  expect_identical(read_table(c("A pp B", "B pd C"), type = "pd"), edge_table("B", "C"))
  expect_identical(read_table("a b\tinteracts with\tc d"), edge_table("a b", "c d"))
  expect_refusal(read_network(text_file(c("A pp B", "C pp"), ".sif")), "line 2 of")
})

test_that("an edge table gives the partners in each edge's name", {
  lines <- c("interaction,name,weight", "pp,A (x) (pp) B,0.5", "pd,B (pd) C,1")
  expect_identical(read_table(lines), edge_table(c("A (x)", "B"), c("B", "C"), c(0.5, 1)))
  expect_refusal(read_table(c(lines, "pp,A-B,1")), "line 4 of")
})

graphml <- function(...) {
  needs_package("xml2")
  c("<?xml version='1.0'?>", "<graphml>", ..., "</graphml>")
}

test_that("igraph's GraphML is read", {
  needs_package("xml2")
  file <- tempfile()
  igraph::write_graph(igraph::as.igraph(as_network(barbell(3, 0.5))), file, "graphml")
  expect_identical(read_network(file), as_network(barbell(3, 0.5)))
})

test_that("GraphML's defaults apply, and its directions are counted", {
  network <- quietly(read_network(text_file(graphml(
    "<key id='w' for='edge' attr.name='weight'><default>0.5</default></key>",
    "<graph edgedefault='directed'><node id='A'/><node id='B'/><node id='C'/>",
    "<edge source='B' target='A'/>",
    "<edge source='B' target='C' directed='false'><data key='w'>2</data></edge></graph>"
  ))))
  expect_identical(
    as.data.frame(network), edge_table(c("A", "B"), c("B", "C"), c(0.5, 2))
  )
  expect_equal(network$repairs, c(directed = 1))
})

test_that("XML that is no plain GraphML is refused by name", {
  loose <- graphml("<graph><node id='A'/><edge source='A' target='B'/></graph>")
  expect_refusal(read_table(loose), "edge 1 of")
  expect_refusal(read_table(loose[1:3]), "cut off")
  expect_refusal(read_table(graphml("<graph><hyperedge/></graph>")), "hyperedges")
  expect_refusal(read_table(c(loose[1], "<entrySet/>")), '"entrySet"')
  entity <- append(loose, "<!DOCTYPE graphml [<!ENTITY a 'b'>]>", 1)
  expect_refusal(read_table(entity), "entities")
})
