// With no validator named, Swagger UI would send the document's address to another host.
SwaggerUIBundle({ url: document.getElementById("description").href, dom_id: "#reference", deepLinking: true, validatorUrl: null });
