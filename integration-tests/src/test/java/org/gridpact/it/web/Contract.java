package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gridpact.harness.Product;

/** Holds answers against the OpenAPI document, and remembers which operations have succeeded. */
final class Contract {
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  final JsonObject document;
  final Set<String> succeeded = new TreeSet<>();
  private final Map<JsonElement, Schema> compiled = new HashMap<>();

  Contract() throws IOException {
    Path file =
        Product.root()
            .resolve("bundles/web/src/main/resources/org/gridpact/web/routes/openapi.json");
    document = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** Every operation, such as {@code GET /jobs/{id}}. */
  List<String> operations() {
    List<String> operations = new ArrayList<>();
    document
        .getAsJsonObject("paths")
        .asMap()
        .forEach(
            (path, methods) ->
                methods
                    .getAsJsonObject()
                    .keySet()
                    .forEach(
                        method ->
                            operations.add(
                                method.toUpperCase(Locale.ROOT)
                                    + " "
                                    + path.replace("/api/v1", ""))));
    return operations;
  }

  void check(HttpResponse<?> response, String body) {
    String method = response.request().method();
    String path = response.uri().getPath().replaceFirst("/\\d+", "/{id}");
    String what = method + " " + path + " " + response.statusCode() + " " + body;
    JsonObject methods = document.getAsJsonObject("paths").getAsJsonObject(path);
    JsonObject operation =
        methods == null ? null : methods.getAsJsonObject(method.toLowerCase(Locale.ROOT));
    JsonObject described =
        operation == null
            ? shared("NotFound")
            : operation
                .getAsJsonObject("responses")
                .getAsJsonObject(String.valueOf(response.statusCode()));
    assertThat(described).as(what).isNotNull();
    if (described.has("$ref")) {
      described = shared(described.get("$ref").getAsString().replaceFirst(".*/", ""));
    }
    if (response.statusCode() < 300) {
      succeeded.add(method + " " + path.replace("/api/v1", ""));
    }
    if (!described.has("content")) {
      assertThat(body).as(what).isEmpty();
      return;
    }
    String type = response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
    assertThat(described.getAsJsonObject("content").keySet()).as(what).contains(type);
    if (type.endsWith("json")) {
      JsonElement schema = described.getAsJsonObject("content").getAsJsonObject(type).get("schema");
      assertThat(compiled.computeIfAbsent(schema, this::compile).validate(body, InputFormat.JSON))
          .as(what)
          .isEmpty();
    }
  }

  private JsonObject shared(String name) {
    return document
        .getAsJsonObject("components")
        .getAsJsonObject("responses")
        .getAsJsonObject(name);
  }

  private Schema compile(JsonElement schema) {
    JsonObject whole = schema.getAsJsonObject().deepCopy();
    whole.add("$defs", document.getAsJsonObject("components").get("schemas"));
    return SCHEMAS.getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
  }
}
