const mount = document.getElementById("api-docs");
SwaggerUIBundle({
  domNode: mount,
  url: mount.dataset.schema,
  defaultModelsExpandDepth: -1,
  syntaxHighlight: false,
  validatorUrl: null,
});
