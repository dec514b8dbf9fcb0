test_that("every S3 method is registered, so that it works outside the package", {
  namespace <- asNamespace("ppimod")
  defined <- grep("[.]ppi_[a-z_]+$", ls(namespace), value = TRUE)
  expect_gt(length(defined), 0)
  expect_setequal(unlist(getNamespaceInfo(namespace, "S3methods")[, 3]), defined)
})
